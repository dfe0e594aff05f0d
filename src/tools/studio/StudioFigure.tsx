import { useComputed } from '@preact/signals';
import * as film from '@words/film';
import * as say from '@words/studio';
import type { ComponentChildren, VNode } from 'preact';
import { Figure } from '../../board/Figure';
import { Button } from '../../controls/Button';
import { RollStrip } from '../../controls/RollStrip';
import { withFilm, withFrames } from '../../model/film-edits';
import type { Setup } from '../../model/setup';
import { letterOf } from '../../words/names';
import { sentences } from '../../words/sentences';
import { describeFault, describeMoment, describeReel } from './film-words';
import { FilmBoard } from './FilmBoard';
import { FilmTransport } from './FilmTransport';
import { Gauges } from './Gauges';
import { StudioBoard, type StudioBoardProps } from './StudioBoard';
import { StudioTransport } from './StudioTransport';
import { WithState } from '../../board/declare-figure';
import { runBeats } from '../../state/playback/run-keys';
import './StudioFigure.css';

/** More than any class will want. */
const ROLLS = runBeats(1000);

/** When presenting, Next plays the film if there is one, and otherwise rolls the die. */
const beatsOf = ({ design }: Setup): readonly object[] =>
  design.film ? [{ isRolling: true }] : ROLLS;

/** Why there is no picture, and buttons that lead to one. */
export interface Trouble {
  readonly text: string;
  readonly remedy: ComponentChildren;
}

/** A puzzle has a goal where the others have a die. */
export interface Task {
  readonly status: ComponentChildren;
  readonly controls: ComponentChildren;
}

interface Props extends StudioBoardProps {
  readonly description: string;
  /** What the last edit has led to. */
  readonly announcement: string;
  readonly trouble: Trouble | undefined;
  readonly task?: Task;
}

export function StudioFigure({ description, announcement, trouble, task, ...board }: Props): VNode {
  const { studio } = board;
  const { playback, isPlaying, notice, shown, reel } = studio;
  const hasFilm = reel.film.value !== undefined;
  const survey = reel.survey.value;
  const isViewEmpty = useComputed(
    () => shown.value?.dots.plan?.kind === 'focus' && shown.value.dots.plan.focus.tries === 0,
  );
  const count = playback.count.value;
  const canStep = !task && !hasFilm && studio.isOneRun.value;
  const turn =
    canStep && playback.isStepping.value && count > 0 ? playback.turns.value.at(-1) : undefined;
  const problems = [
    notice.value?.isProblem && notice.value.text,
    trouble?.text,
    describeFault(reel),
    playback.problem.value,
  ];
  const status = (): string => {
    if (isPlaying.value) return say.playing;
    if (turn) return say.rolled({ face: turn.face, vertex: letterOf(turn.move) });
    if (isViewEmpty.value) return say.viewInHole;
    if (hasFilm) return sentences(notice.value?.text, describeReel(reel));
    return notice.value?.text ?? say.dotCount({ dots: count });
  };
  const copyFrame = (): void => {
    const frame = studio.design.value;
    studio.editFilm(withFilm(withFrames(reel.design.value, frame, frame), { extraTurns: [] }));
  };
  const transport = hasFilm ? (
    <FilmTransport studio={studio} />
  ) : (
    <StudioTransport studio={studio} />
  );

  return (
    <WithState name={studio.design.peek().page} store={studio.store} beats={beatsOf}>
      <Figure
        description={reel.isBetween.value ? describeMoment(reel) : description}
        announcement={announcement}
        hasEmbed={!task}
        detail={turn ? <RollStrip playback={playback} /> : <Gauges studio={studio} />}
        status={task?.status ?? status()}
        problem={sentences(...problems)}
        remedy={
          trouble?.remedy ??
          (notice.value?.isProblem ? (
            <Button onPress={() => (notice.value = undefined)}>{say.dismissProblem}</Button>
          ) : (
            reel.mismatch.value && <Button onPress={copyFrame}>{film.useForBoth}</Button>
          ))
        }
        onFace={canStep ? playback.enter : undefined}
        controls={task?.controls ?? transport}
      >
        {survey ? <FilmBoard {...board} whole={survey.whole} /> : <StudioBoard {...board} />}
      </Figure>
    </WithState>
  );
}
