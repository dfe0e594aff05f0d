import { useSignal, type Signal } from '@preact/signals';
import * as say from '@words/guess-the-turn';
import type { VNode } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { WithState } from '../../board/declare-figure';
import { Figure } from '../../board/Figure';
import { useFigure } from '../../board/figure-context';
import { OpenLink } from '../../board/FigureLinks';
import { Chip } from '../../controls/Chip';
import { Sentence } from '../../controls/Sentence';
import { Slider } from '../../controls/Slider';
import { joinBounds } from '../../engine';
import { useOnce } from '../../hooks/use-once';
import type { Film } from '../../model/setup';
import { stepThrough } from '../../state/beats';
import { ranged } from '../../state/setting';
import { letterOf } from '../../words/names';
import { formatNumber } from '../../words/numbers';
import { sentences } from '../../words/sentences';
import { FilmButton } from '../studio/FilmButton';
import { Scrubber } from '../studio/Scrubber';
import { designOfTurns, hiddenTurns, TURN_LEVELS } from './hidden-turns';
import { HintButton } from './HintButton';
import { boundsOfDesign, judgeTurns } from './judge-turns';
import { Match } from './Match';
import type { Puzzle } from './PuzzleSeries';
import { markSolved } from './solved';
import { openTurnAttempt, turnPuzzleId } from './turn-attempt';
import { DESCRIBED_TIME, describeTurns, MOST_HINTS, OUTLINES_FROM, turnHints } from './turn-words';
import { TurnBoard } from './TurnBoard';

import './TurnFigure.css';

/** It keeps to the puzzle that it first draws. */
export function TurnFigure({ level: number, puzzle }: Puzzle): VNode {
  const level = TURN_LEVELS[number - 1]!;
  const hidden = useOnce(() => hiddenTurns(level, puzzle));
  const target = useOnce(() => designOfTurns(level, hidden));
  const judge = useOnce(() => judgeTurns(level, hidden));
  const attempt = useOnce(() => openTurnAttempt(number, puzzle));
  const time = useSignal(DESCRIBED_TIME);
  const { turn: turns, hints } = attempt.values.value;
  const guess = useMemo(() => designOfTurns(level, turns), [turns]);
  const match = useMemo(() => judge(turns), [turns]);
  useEffect(() => {
    if (match === 1) markSolved(turnPuzzleId(number, puzzle));
  }, [match]);

  // The guess has the target's view, unless it needs more.
  const bounds = useOnce(() => boundsOfDesign(target));
  const guessBounds = useMemo(() => joinBounds(bounds, boundsOfDesign(guess)), [guess]);
  const board = { time, hasOutlines: !level.isFilm && hints >= OUTLINES_FROM };
  const help = sentences(level.clue, ...turnHints(level, hidden).slice(0, hints));
  const { min, max, step } = level.range;

  return (
    <WithState name="guess-the-turn" store={attempt} beats={stepThrough('hints', [1, 2, 3])}>
      <Figure
        layout="pair"
        hasEmbed={false}
        description={sentences(
          say.targetDescription({ copies: describeTurns(level, hidden) }),
          say.guessDescription({ copies: describeTurns(level, turns) }),
        )}
        detail={
          <p class="turn-help" aria-live="polite">
            <Sentence text={help} />
          </p>
        }
        status={<Match of="settings" match={match} />}
        problem={sentences(...attempt.problems.value) || undefined}
        controls={
          <>
            {target.film && <Projector film={target.film} time={time} />}
            <div class="control-row spaced turn-sliders">
              {turns.map((turn, vertex) => (
                <Slider
                  key={vertex}
                  label={say.turnOf({ vertex: letterOf(vertex) })}
                  value={ranged(
                    turn,
                    (degrees) => attempt.set({ turn: turns.with(vertex, degrees) }),
                    [min, max, step],
                  )}
                  reading={
                    <>
                      <Chip vertex={vertex} vertexCount={turns.length} />{' '}
                      {say.degrees({ degrees: formatNumber(turn) })}
                    </>
                  }
                  remark={turn === 0 ? undefined : say.direction({ isClockwise: turn < 0 })}
                  spoken={say.degrees({ degrees: formatNumber(turn) })}
                />
              ))}
              <HintButton given={attempt.bind('hints')} most={MOST_HINTS} />
            </div>
          </>
        }
      >
        <TurnBoard
          {...board}
          title={level.isFilm ? say.targetFilm : say.target}
          design={target}
          bounds={bounds}
        />
        <TurnBoard {...board} title={say.guess} design={guess} bounds={guessBounds} />
        <OpenLink design={guess} />
      </Figure>
    </WithState>
  );
}

/** Runs both boards by one clock, and only forward, so that no direction is in doubt. */
function Projector({ film, time }: { film: Film; time: Signal<number> }): VNode {
  const isRolling = useSignal(false);
  const seek = (to: number): void => {
    isRolling.value = false;
    time.value = to;
  };
  return (
    <div class="control-row spaced">
      <FilmButton
        {...film}
        isRound
        isRolling={isRolling}
        isOnScreen={useFigure().isOnScreen.value}
        from={() => time.peek()}
        onTime={(now) => (time.value = now)}
        isPrimary
      />
      <Scrubber time={() => time.value} onSeek={seek} />
    </div>
  );
}
