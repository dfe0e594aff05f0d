import * as paper from '@words/task-paper';
import * as say from '@words/task-place';
import { least, range } from 'd3-array';
import type { VNode } from 'preact';
import { pictureOf } from '../../board/boards/picture';
import { Dot, Move } from '../../board/layers/Move';
import { Outline, Vertices } from '../../board/layers/Polygon';
import { Shapes } from '../../board/layers/Shapes';
import {
  between,
  boundsOf,
  copyAt,
  distance,
  isInside,
  regularGame,
  type Point,
  type PolygonGame,
} from '../../engine';
import { dotColor, FAINT } from '../../render/palette';
import { flag, point, vertex } from '../../state/kinds';
import { formatFraction } from '../../words/fractions';
import { letterOf } from '../../words/names';
import { sentences } from '../../words/sentences';
import { drawUntil } from '../chance';
import { coordinatesOn, describeVertices } from '../coordinates';
import { declareTask } from '../declare-task';
import { describeStep, JUMP_KEYS, MOST_CORNERS } from '../jump-keys';
import { NEAR_ENOUGH, placeTask } from '../kinds/place';
import { FALLING_DOTS } from '../use-falling-dots';

/** With every vertex in question, the board shows this much, wherever the answers lie. */
const WIDE_VIEW = { left: -1.25, right: 1.25, bottom: -1.2, top: 1.05 };

/** Where was the dot before its last jump? With `each`, there is one place for each roll. */
export const Origin = declareTask({
  name: 'origin',
  settings: { ...JUMP_KEYS, each: flag(false) },
  details: { at: point(), roll: vertex(MOST_CORNERS) },
  make({ n, r, each, ...fixed }, chance) {
    const game = regularGame(n, { r });
    const coordinates = coordinatesOn(boundsOf(game.corners));
    const bounds = each ? WIDE_VIEW : boundsOf(game.corners);
    const before = (at: Point, roll: number): Point => between(game.vertices[roll]!, at, 1 / r);
    const shows = ({ x, y }: Point): boolean =>
      x >= bounds.left && x <= bounds.right && y >= bounds.bottom && y <= bounds.top;
    const reach = each ? 0.2 : 0.7;
    const { at, rolls } = drawUntil(
      () => ({
        at: fixed.at ?? { x: chance.between(-reach, reach), y: chance.between(-reach, reach) },
        rolls: each ? range(n) : [fixed.roll ?? chance.below(n)],
      }),
      (drawn) => drawn.rolls.every((roll) => roll < n && shows(before(drawn.at, roll))),
      (drawn) =>
        drawn.rolls.every((roll) => {
          const origin = before(drawn.at, roll);
          const isFar = distance(origin, drawn.at) > 4 * NEAR_ENOUGH * coordinates.unit;
          return isFar && isInside(origin, game.corners) !== each;
        }),
    );
    const solution = rolls.map((roll) => before(at, roll));
    const shares = { isHalf: r === 0.5, r: formatFraction(r) };
    const why = (roll: number): string => say.cameFrom({ ...shares, vertex: letterOf(roll) });
    const outside = solution.filter((place) => !isInside(place, game.corners)).length;
    /** The roll that a circle was most likely meant for. */
    const rollFor = (circle: Point): number =>
      least(rolls, (roll) => distance(circle, before(at, roll)))!;

    /** The jump that shows a circle's fault: from it or, if the reader went forward, to it. */
    const jumpFor = (circle: Point): { start: Point; roll: number } => {
      const forward = rolls.find(
        (roll) =>
          distance(circle, copyAt(game, [roll], [at])[0]!) <= NEAR_ENOUGH * coordinates.unit,
      );
      return forward === undefined
        ? { start: circle, roll: rollFor(circle) }
        : { start: at, roll: forward };
    };

    return placeTask({
      question: sentences(
        describeStep(r),
        each ? say.whereFromEach({ n }) : say.whereFrom({ vertex: letterOf(rolls[0]!) }),
      ),
      onPaper: sentences(
        describeStep(r),
        each ? paper.whereFromEach : paper.whereFrom({ vertex: letterOf(rolls[0]!) }),
      ),
      scene: sentences(
        describeVertices(game.vertices, coordinates),
        say.dotAt({ at: coordinates.format(at) }),
      ),
      hint: say.originHint({ vertex: letterOf(rolls[0]!) }),
      reason: each ? say.placesOutside({ outside, isAll: outside === n }) : why(rolls[0]!),
      coordinates,
      solution,
      strides: each
        ? rolls.map((roll) => ({ answer: solution.slice(0, roll + 1), why: why(roll) }))
        : [],
      slips: [
        {
          name: 'forward',
          answer: rolls.flatMap((roll) => copyAt(game, [roll], [at])),
          reply: say.wentForward,
        },
      ],
      explain: (answer) => say.landsElsewhere({ count: answer.length }),
      home: at,
      board: each ? { bounds, margin: 20 } : { bounds },
      dots: each
        ? {
            source: pictureOf(game),
            count: FALLING_DOTS,
            coloring: { colors: rolls.map(() => FAINT), rollsBack: 1 },
          }
        : undefined,
      Layers: ({ answer, isDone, isWrong, isHinted, shown }) => (
        <>
          <Outline corners={game.corners} />
          {isHinted && (
            <Shapes
              shapes={[[game.vertices[rolls[0]!]!, between(game.vertices[rolls[0]!]!, at, 9)]]}
              look="grid"
            />
          )}
          {isWrong &&
            answer.map((circle, i) => <PlayedFrom key={i} game={game} {...jumpFor(circle)} />)}
          {solution.slice(0, isDone ? n : shown).map((place, i) => (
            <PlayedFrom key={i} game={game} start={place} roll={rolls[i]!} />
          ))}
          <Vertices game={game} place="on" />
          <Dot at={at} />
        </>
      ),
    });
  },
});

interface PlayedProps {
  readonly game: PolygonGame;
  readonly start: Point;
  readonly roll: number;
}

/** The jump from a circle, which shows whether it lands on the dot. */
function PlayedFrom({ game, start, roll }: PlayedProps): VNode {
  return (
    <Move
      from={start}
      to={copyAt(game, [roll], [start])[0]!}
      vertex={game.vertices[roll]!}
      color={dotColor(roll, game.vertices.length)}
      radius={4}
    />
  );
}
