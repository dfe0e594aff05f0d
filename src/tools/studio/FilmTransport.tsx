import { useComputed } from '@preact/signals';
import * as say from '@words/film';
import type { VNode } from 'preact';
import { useFigure } from '../../board/figure-context';
import { Choice } from '../../controls/Choice';
import { Toggle } from '../../controls/Toggle';
import { endsAsItBegins } from '../../model/film';
import { withFilm } from '../../model/film-edits';
import { setting } from '../../state/setting';
import { describeFault } from './film-words';
import { FilmButton } from './FilmButton';
import { Scrubber } from './Scrubber';
import type { Studio } from './studio';
import './FilmTransport.css';

const ENDS = [
  { value: 0, label: say.firstFrame },
  { value: 1, label: say.lastFrame },
];

/** It takes the die's place while there is a film. */
export function FilmTransport({ studio }: { readonly studio: Studio }): VNode | null {
  const { reel } = studio;
  const { isOnScreen } = useFigure();
  const hasFault = useComputed(() => describeFault(reel) !== undefined).value;
  const [design, film] = [reel.design.value, reel.film.value];
  if (!film) return null;

  return (
    <div class="control-row film-transport" data-between={reel.isBetween.value || undefined}>
      <FilmButton
        {...film}
        isRound={endsAsItBegins(design)}
        isRolling={setting(reel.isRolling.value, reel.setRolling)}
        from={() => reel.time.peek()}
        onTime={reel.advance}
        isOnScreen={isOnScreen.value}
        isPrimary
        isUnavailable={hasFault}
      />
      <Toggle isOn={setting(film.loops, (loops) => studio.editFilm(withFilm(design, { loops })))}>
        {say.loop}
      </Toggle>
      <Scrubber
        time={() => reel.time.value}
        onSeek={(time) => reel.seek(reel.mismatch.value ? Math.round(time) : time)}
      />
      <Choice
        label={say.frameToEdit}
        options={ENDS}
        value={setting(reel.isBetween.value ? NaN : reel.end.value, reel.seek)}
      />
    </div>
  );
}
