import * as say from '@words/task-area';
import { range } from 'd3-array';
import type { VNode } from 'preact';
import { Board } from '../../board/Board';
import { pictureOf } from '../../board/boards/picture';
import { Copies } from '../../board/layers/Copies';
import { Label } from '../../board/layers/Marker';
import { Outline, Vertices } from '../../board/layers/Polygon';
import { Shapes } from '../../board/layers/Shapes';
import { boundsOf, cornersOf, regularGame, type Point } from '../../engine';
import { byVertex } from '../../render/dots';
import { dotColor } from '../../render/palette';
import { decimal, whole } from '../../state/kinds';
import { formatFraction } from '../../words/fractions';
import { sentences } from '../../words/sentences';
import { declareTask } from '../declare-task';
import { describeStep, MOST_CORNERS } from '../jump-keys';
import { numberTask, type Amount } from '../kinds/number';
import type { Attempt, Slip } from '../task';
import { useFallingDots } from '../use-falling-dots';

/** Two decimals will do. */
const TOLERANCE = 0.005;

/** The gauge under the board: the whole boards that it holds, and its place in board units. */
const GAUGE = { boards: 3, left: -1.05, width: 2.1, below: 0.36, height: 0.11 };

/** How many boards' worth of area do the copies have between them? */
export const CopiesArea = declareTask({
  name: 'copies-area',
  settings: { r: decimal({ min: 0.2, max: 0.6, step: 0.01 }, 0.5) },
  details: { n: whole(3, MOST_CORNERS) },
  make({ r, ...given }, chance) {
    const n = given.n ?? 3 + chance.below(MOST_CORNERS - 2);
    const game = regularGame(n, { r });
    const dots = { source: pictureOf(game), coloring: byVertex(n) };
    const [each, total] = [r * r, n * r * r];
    const shares = { n, isHalf: r === 0.5, r: formatFraction(r), each: formatFraction(each) };
    const slips: Slip<Amount>[] = [
      { name: 'width-for-area', answer: n * r, reply: say.widthForArea(shares) },
      { name: 'miscounted', answer: each, reply: say.onlyOne(shares) },
    ];

    const top = boundsOf(game.corners).bottom - GAUGE.below;
    const bottom = top - GAUGE.height;
    const xOf = (area: number): number =>
      GAUGE.left + GAUGE.width * Math.max(0, Math.min(1, area / GAUGE.boards));
    const bar = (from: number, to: number): Point[] =>
      cornersOf({ left: xOf(from), right: xOf(to), bottom, top });
    const bounds = boundsOf([...game.corners, ...bar(0, GAUGE.boards)]);

    function Stage({ answer = 0, isDone, isWrong, shown }: Attempt<Amount>): VNode {
      const count = useFallingDots(isDone, 60_000);
      const wholes = range(GAUGE.boards);
      return (
        <Board bounds={bounds} dots={{ ...dots, count }}>
          <Outline corners={game.corners} />
          <Copies game={game} look={isDone ? 'outlined' : 'tinted'} />
          <Vertices game={game} place="beside" />
          {range(isDone ? n : shown).map((i) => (
            <Shapes
              key={i}
              shapes={[bar(i * each, (i + 1) * each)]}
              look="tinted"
              color={dotColor(i, n)}
            />
          ))}
          <Shapes shapes={wholes.map((i) => bar(i, i + 1))} look="parts" />
          {isWrong && <Shapes shapes={[bar(0, answer)]} look="miss" />}
          {/* The middle label has no word, since three would touch on a phone. */}
          {wholes.map((i) => (
            <Label key={i} at={{ x: xOf(i + 1), y: bottom }} dy={14}>
              {i % 2 ? String(i + 1) : say.boards({ boards: i + 1 })}
            </Label>
          ))}
        </Board>
      );
    }

    return numberTask({
      question: sentences(describeStep(r), say.addAreas({ n })),
      scene: say.scene(shares),
      hint: say.hint(shares),
      reason: say.reason({ ...shares, total: formatFraction(total) }),
      label: say.label,
      solution: total,
      tolerance: TOLERANCE,
      strides: [{ answer: undefined, why: say.oneCopy(shares) }],
      slips,
      explain: (answer) => say.missed({ isHigh: answer > total }),
      Stage,
    });
  },
});
