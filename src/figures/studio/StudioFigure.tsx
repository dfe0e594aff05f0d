import { useComputed, useSignal } from '@preact/signals';
import type { ComponentChildren, VNode } from 'preact';
import { Figure } from '../../board/Figure';
import { useFigure } from '../../board/figure-context';
import { HeatLegend } from '../../board/layers/Heat';
import { Button } from '../../controls/Button';
import { Field } from '../../controls/Field';
import { RollStrip } from '../../controls/RollStrip';
import { SPEEDS, SpeedSlider } from '../../controls/SpeedSlider';
import { LIMITS } from '../../engine';
import { readWhole } from '../../formats/read-number';
import { writeLink } from '../../formats/write-link';
import { halfwayHits } from '../../render/tone';
import { useOnce } from '../../state/use-once';
import { letterOf } from '../../words/names';
import { countOf, formatNumber, formatPercent } from '../../words/numbers';
import { PlayButton } from '../parts/PlayButton';
import { playbackBeats } from '../parts/use-playback';
import { StudioBoard, type StudioBoardProps } from './StudioBoard';

/** When presenting, Next rolls the die: more often than any class will want. */
const MOST_BEATS = 1000;

/** Why there is no picture, and buttons that lead to one. */
export interface Trouble {
  readonly text: string;
  readonly remedy: ComponentChildren;
}

interface Props extends StudioBoardProps {
  readonly description: string;
  readonly trouble: Trouble | undefined;
}

export function StudioFigure({ description, trouble, ...board }: Props): VNode {
  const { studio, shown } = board;
  const { playback, isPlaying, notice } = studio;
  const notch = useSignal(SPEEDS.indexOf(1000));
  const rollsPerSecond = useComputed(() => SPEEDS[notch.value]!);
  const isViewEmpty = useComputed(
    () => shown.value?.dots.plan?.kind === 'focus' && shown.value.dots.plan.focus.tries === 0,
  );
  const beats = useOnce(() => playbackBeats(playback, MOST_BEATS));
  const count = playback.count.value;
  const canStep = studio.isPlayable.value && studio.look.value.freshMoves === undefined;
  const turn =
    canStep && playback.isStepping.value && count > 0 ? playback.turns.value.at(-1) : undefined;
  const problems = [
    notice.value?.isProblem && notice.value.text,
    trouble?.text,
    playback.problem.value,
  ];
  const status = (): string => {
    if (isPlaying.value) return 'Playing.';
    if (turn) return `You rolled ${turn.face}: ${letterOf(turn.move)}`;
    if (isViewEmpty.value) return 'This view is in a hole. Zoom out, or press Fit.';
    return notice.value?.text ?? `${countOf(count, 'dot')}.`;
  };

  return (
    <Figure
      name={studio.design.peek().page}
      description={description}
      embed={!board.underlay && (() => writeLink(studio.setup.value))}
      beats={beats}
      detail={turn ? <RollStrip playback={playback} /> : <Gauges studio={studio} />}
      status={status()}
      problem={problems.filter(Boolean).join(' ')}
      remedy={
        trouble?.remedy ??
        (notice.value && (
          <Button onPress={() => (notice.value = undefined)}>Go on without it</Button>
        ))
      }
      onFace={canStep ? playback.enter : undefined}
      controls={
        <div class="control-row">
          <Button isPrimary isUnavailable={!canStep} onPress={() => playback.roll()}>
            Roll the die
          </Button>
          <Button isUnavailable={!canStep || count === 0} onPress={playback.back}>
            Back
          </Button>
          <Button onPress={playback.reset}>Reset</Button>
          <PlayButton
            playback={playback}
            isPlaying={isPlaying}
            rollsPerSecond={rollsPerSecond}
            isPrimary={false}
          />
          <SpeedSlider notch={notch} />
          <Field
            label="Dots"
            text={formatNumber(count)}
            onEnter={(text) => playback.add(readWhole(text, 0, LIMITS.dots) - count)}
          />
        </div>
      }
    >
      <StudioBoard {...board} />
    </Figure>
  );
}

/** Below this many dots a picture is done before anyone could read its progress. */
const LONG_RUN = 5e6;

/** The density legend, and the progress of a long run. */
function Gauges({ studio }: Pick<Props, 'studio'>): VNode {
  const { drawn, isBusy, mostHits } = useFigure();
  const { color, tone } = studio.look.value;
  const count = studio.playback.count.value;
  const most = Math.max(2, mostHits.value);
  return (
    <>
      {color === 'density' && mostHits.value > 0 && (
        <HeatLegend hottest={most} halfway={halfwayHits(tone, most)} />
      )}
      {count >= LONG_RUN && isBusy.value && (
        <p>{formatPercent(Math.min(1, drawn.value / count), 0)} drawn</p>
      )}
    </>
  );
}
