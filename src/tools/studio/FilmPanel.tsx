import * as say from '@words/film';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Button } from '../../controls/Button';
import { Field, NumberField } from '../../controls/Field';
import { Sentence, UNTRANSLATED } from '../../controls/Sentence';
import { readSeconds } from '../../formats/read-film';
import { usePaced } from '../../hooks/use-paced';
import { mismatchOf, turnsOnTheWay } from '../../model/film';
import { withFilm, withTurns } from '../../model/film-edits';
import { DEFAULTS } from '../../model/setup';
import type { Design } from '../../model/setup';
import { showNumber, tidy } from '../../notation/write-number';
import { setting } from '../../state/setting';
import { letterOf } from '../../words/names';
import { describeChanges } from './film-changes';
import { GifButton } from './GifButton';
import type { Studio } from './studio';
import { DotsField } from './StudioTransport';
import './FilmPanel.css';

const MOST_COLUMNS = 4;

interface Props {
  readonly studio: Studio;
}

export function FilmPanel({ studio }: Props): VNode {
  const { reel } = studio;
  const design = usePaced(reel.design, studio.isHeld);
  const { film } = design;
  const isWhole = film && !mismatchOf(design, film.last);
  const howToChange = design.page === 'editor' ? say.changeMaps : say.changeSettings;
  const ending = useRef<HTMLDivElement>(null);
  // The panel scrolls, and a new film's settings push the button that made it below the edge.
  useLayoutEffect(() => {
    if (ending.current!.contains(document.activeElement))
      ending.current!.scrollIntoView({ block: 'nearest' });
  }, [film !== undefined]);
  const begin = (): void => {
    // A film of no dots would be blank.
    if (studio.playback.count.value === 0) studio.playback.add(DEFAULTS.dots);
    studio.editFilm(withFilm(design));
    reel.seek(1);
  };

  // One button begins and ends a film, so that the keyboard keeps its place.
  return (
    <>
      {film && (
        <>
          <div class="film-guide">
            <p>
              <Sentence text={howToChange({ isLast: reel.end.value === 1 })} />
            </p>
            {isWhole && (
              <p>
                <Sentence text={describeChanges(design)} />
              </p>
            )}
          </div>
          {isWhole && <Turns studio={studio} design={design} />}
          <div class="control-row">
            <Field
              label={say.seconds}
              text={showNumber(film.seconds)}
              onEnter={(text) => studio.editFilm(withFilm(design, { seconds: readSeconds(text) }))}
            />
            <DotsField studio={studio} />
          </div>
          <GifButton studio={studio} />
        </>
      )}
      <div ref={ending} class="stack">
        <div>
          <Button isOnce onPress={film ? () => studio.editFilm(reel.moment.value) : begin}>
            {film ? say.remove : say.make}
          </Button>
        </div>
        {!film && <p class="hint">{say.makeHint}</p>}
      </div>
    </>
  );
}

function Turns({ studio, design }: Props & { readonly design: Design }): VNode | null {
  if (design.page === 'playground' && design.jumpLength !== undefined) return null;
  const turns = turnsOnTheWay(design);
  // The rows are filled evenly.
  const columns = Math.ceil(turns.length / Math.ceil(turns.length / MOST_COLUMNS));
  return (
    <>
      <p class="hint">{say.spin}</p>
      <div class="number-grid film-turns" style={{ '--columns': columns }}>
        {turns.map((turn, i) => (
          <NumberField
            key={i}
            label={<span {...UNTRANSLATED}>{letterOf(i)}</span>}
            name={say.turnOnTheWay({ letter: letterOf(i) })}
            value={setting(tidy(turn, 2), (degrees) =>
              studio.editFilm(withTurns(design, turns.with(i, degrees))),
            )}
          />
        ))}
      </div>
    </>
  );
}
