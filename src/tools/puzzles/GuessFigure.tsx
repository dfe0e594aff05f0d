import * as say from '@words/guess-the-rule';
import { range } from 'd3-array';
import type { VNode } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { Board } from '../../board/Board';
import { pictureOf } from '../../board/boards/picture';
import { PictureBoard } from '../../board/boards/PictureBoard';
import { WithState } from '../../board/declare-figure';
import { Figure } from '../../board/Figure';
import { Outline } from '../../board/layers/Polygon';
import { CornerSlider } from '../../controls/CornerSlider';
import { RSlider } from '../../controls/RSlider';
import { RuleRing, RuleSets } from '../../controls/RuleRing';
import { hasEndlessGame } from '../../engine';
import { useOnce } from '../../hooks/use-once';
import { DEFAULTS, usualRun } from '../../model/setup';
import { stepThrough } from '../../state/beats';
import { describeDeadEnd } from '../../words/game-sentence';
import { formatR } from '../../words/numbers';
import { describePicture } from '../../words/picture-sentence';
import { sentences } from '../../words/sentences';
import { openGuessAttempt } from './guess-attempt';
import { gameOfGuess, hiddenRule, LEVELS } from './hidden-rules';
import { HintButton } from './HintButton';
import { AROUND_POLYGON, judgeAgainst, WINNING_MATCH } from './judge';
import { Match } from './Match';
import { nearnessOf } from './nearness';
import type { Puzzle } from './PuzzleSeries';
import { hintsAbout } from './rule-hints';
import { markSolved, rulePuzzleId } from './solved';

const BOARD = { bounds: AROUND_POLYGON, margin: 8 };

/** It keeps to the puzzle that it first draws, so another puzzle needs another `key`. */
export function GuessFigure({ level, puzzle }: Puzzle): VNode {
  const hidden = useOnce(() => hiddenRule(level, puzzle));
  const target = useOnce(() => gameOfGuess(hidden));
  const source = useOnce(() => pictureOf(target));
  const judge = useOnce(() => judgeAgainst(target, AROUND_POLYGON));
  const attempt = useOnce(() => openGuessAttempt(level, puzzle));
  const { n, r, forbid: forbidden, hints: hintsGiven } = attempt.values.value;
  const game = useMemo(() => gameOfGuess({ n, r, forbidden }), [n, r, forbidden]);
  const isSolved = useMemo(() => judge(game) >= WINNING_MATCH, [game]);
  useEffect(() => {
    if (isSolved) markSolved(rulePuzzleId(level, puzzle));
  }, [isSolved]);
  const corners = attempt.bind('n', (count) => ({
    n: count,
    forbid: forbidden.filter((offset) => offset < count),
  }));
  const hints = useOnce(() => hintsAbout(hidden, level));
  const help = sentences(LEVELS[level - 1]!.clue, ...hints.slice(0, hintsGiven));
  const beats = stepThrough('hints', range(1, hints.length + 1));
  const deadEnd = !hasEndlessGame(game) && describeDeadEnd(game);

  return (
    <WithState name="guess-the-rule" store={attempt} beats={beats}>
      <Figure
        layout="trio-ring"
        hasEmbed={false}
        description={sentences(
          say.targetDescription({ picture: describePicture(usualRun(target)) }),
          say.guessDescription({ n, r: formatR(r) }),
          describePicture(usualRun(game)),
        )}
        detail={<p aria-live="polite">{help}</p>}
        status={
          <Match of="settings" match={isSolved ? 1 : nearnessOf({ n, r, forbidden }, hidden)} />
        }
        problem={sentences(...attempt.problems.value, deadEnd) || undefined}
        controls={
          <div class="control-row spaced">
            <CornerSlider n={corners} />
            <RSlider r={attempt.bind('r')} />
            <HintButton given={attempt.bind('hints')} most={hints.length} />
          </div>
        }
      >
        <Board title={say.target} {...BOARD} dots={{ source, count: DEFAULTS.dots }}>
          {/* The first hint tells the polygon, and a later one speaks of its corners. */}
          {hintsGiven > 0 && <Outline corners={target.corners} />}
        </Board>
        <PictureBoard title={say.guess} {...BOARD} game={game} chips="none" />
        <RuleRing n={n} from={1} forbidden={attempt.bind('forbid')}>
          <RuleSets n={n} forbidden={forbidden} />
        </RuleRing>
      </Figure>
    </WithState>
  );
}
