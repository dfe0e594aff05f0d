import * as say from '@words/puzzles';
import type { VNode } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { Button } from '../../controls/Button';
import { Fold } from '../../controls/Fold';
import { readLink } from '../../formats/restore';
import { gameOf, type MapDesign } from '../../model/setup';
import { openMapAttempt } from './map-attempt';
import { markSolved } from './solved';
import { sentences } from '../../words/sentences';
import { useOnce } from '../../hooks/use-once';
import { usePaced } from '../../hooks/use-paced';
import { MapFigure } from '../editor/MapFigure';
import { MapList } from '../editor/MapList';
import { MapNumbers } from '../editor/MapNumbers';
import { createTools } from '../editor/tools';
import { ToolToggles } from '../editor/ToolToggles';
import { StudioFrame } from '../studio/StudioFrame';
import { cloudOf, coverageOf } from './collage';
import { Goal } from './Goal';
import { HintButton } from './HintButton';
import { WINNING_MATCH } from './judge';
import { Match } from './Match';
import { TargetLayers } from './TargetLayers';

interface Props {
  readonly id: string;
  readonly title: string;
  /** Links, as for the editor. */
  readonly start: string;
  readonly target: string;
  /** The target in words. */
  readonly description: string;
  readonly hints: readonly string[];
  readonly next: { readonly label: string; readonly href: string };
}

export function MapPuzzle({ id, title, start, target, description, hints, next }: Props): VNode {
  const first = useOnce(() => readLink('editor', start).setup);
  const { studio, hintsGiven } = useOnce(() => openMapAttempt(id, first));
  const tools = useOnce(() => createTools({ snaps: true }));
  const goal = useOnce(() => readLink('editor', target).setup.design);
  const wanted = useOnce(() => gameOf(goal));
  const cloud = useOnce(() => cloudOf(wanted));
  const coverage = useOnce(() => coverageOf(wanted, cloud));
  const design = usePaced(studio.design, studio.isHeld);
  const match = useMemo(() => coverage(gameOf(design)), [design]);
  const isSolved = match >= WINNING_MATCH;
  const panel = {
    design,
    tools,
    onEdit: (edited: MapDesign) => studio.edit(edited),
  };
  useEffect(() => {
    if (isSolved) markSolved(id);
  }, [isSolved]);

  const controls = (
    <>
      <div class="control-row">
        <HintButton given={hintsGiven} most={hints.length} />
        <Button onPress={() => studio.load(first)}>{say.startOver}</Button>
        <a class={isSolved ? 'button primary' : 'button'} href={next.href}>
          {next.label}
        </a>
      </div>
      <p aria-live="polite">{sentences(...hints.slice(0, hintsGiven.value))}</p>
    </>
  );

  return (
    <StudioFrame
      studio={studio}
      title={title}
      lead={sentences(say.goal, say.selectAMap)}
      figure={
        <MapFigure
          studio={studio}
          tools={tools}
          // Once it is solved, the die draws the picture in the maps' colors.
          underlay={!isSolved && <TargetLayers target={wanted} cloud={cloud} game={studio.game} />}
          task={{ status: <Match of="pictures" match={match} />, controls }}
        />
      }
    >
      <Goal target={goal} design={design} />
      <MapList {...panel} />
      <ToolToggles tools={tools} />
      <Fold title={say.inWords}>
        <p>{description}</p>
        <p class="hint">{say.places}</p>
      </Fold>
      <Fold title={say.numbers}>
        <MapNumbers {...panel} />
      </Fold>
    </StudioFrame>
  );
}
