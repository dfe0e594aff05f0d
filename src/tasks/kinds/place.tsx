import * as say from '@words/task-place';
import { least, range } from 'd3-array';
import type { VNode } from 'preact';
import { Board, type BoardProps } from '../../board/Board';
import { Marker } from '../../board/layers/Marker';
import { distance, type Point } from '../../engine';
import { BadInput, quote } from '../../notation/bad-input';
import type { Dots } from '../../render/dots';
import { numbersIn, type Coordinates } from '../coordinates';
import { CoordinateHandle } from '../CoordinateHandle';
import type { Attempt, Drawing, Slip, Stride, Task, Telling } from '../task';
import { useFallingDots } from '../use-falling-dots';

/** The circles that the reader has put down, in any order. */
export type Places = readonly Point[];

/** In coordinates, which run to 100. An eye can do this well, and a finger too. */
export const NEAR_ENOUGH = 5;

/** In coordinates. No board shows a place farther out. */
const FARTHEST = 1000;

interface Spec extends Telling {
  readonly coordinates: Coordinates;
  readonly solution: Places;
  readonly strides?: readonly Stride<Places>[];
  readonly slips: readonly Slip<Places>[];
  readonly explain: (answer: Places) => string;
  /** Where the keyboard takes up a new circle. */
  readonly home: Point;
  readonly board: Pick<BoardProps, 'bounds' | 'margin'>;
  /** They fall after a right answer, and bear it out. */
  readonly dots?: Dots | undefined;
  /** What lies under the circles. It draws a wrong answer's fault, and bears out a right one. */
  readonly Layers: Drawing<Places>;
}

/** The reader puts a circle where a dot will land, or where it came from. */
export function placeTask({ coordinates, home, board, dots, Layers, ...spec }: Spec): Task<Places> {
  const count = spec.solution.length;
  const isNear = (p: Point, q: Point): boolean => distance(p, q) <= NEAR_ENOUGH * coordinates.unit;

  function Stage(attempt: Attempt<Places>): VNode {
    const { answer, onAnswer, isWrong, isDone } = attempt;
    const fallen = useFallingDots(isDone && dots !== undefined, dots?.count);
    const put = (index: number, at: Point): void => onAnswer(answer.toSpliced(index, 1, at));
    const isMiss = (circle: Point): boolean =>
      isWrong && !spec.solution.some((p) => isNear(p, circle));
    // A click adds a circle, or else moves one: the nearest, of those that Check has marked.
    const pick = (at: Point): void => {
      const movable = answer.some(isMiss) ? answer.filter(isMiss) : answer;
      const nearest = least(movable, (circle) => distance(circle, at));
      put(answer.length < count ? answer.length : answer.indexOf(nearest!), at);
    };
    return (
      <Board
        {...board}
        dots={dots && { ...dots, count: fallen }}
        onPick={isDone ? undefined : pick}
        overlay={range(Math.min(count, answer.length + 1)).map((i) => (
          <CoordinateHandle
            key={i}
            label={say.circle({ count, number: i + 1 })}
            coordinates={coordinates}
            at={answer[i] ?? home}
            look={answer[i] && !isDone ? 'quiet' : 'pointer'}
            onMove={(at) => put(i, at)}
          />
        ))}
      >
        <Layers {...attempt} />
        {answer.map((circle, i) => (
          <Marker key={i} at={circle} kind={isMiss(circle) ? 'miss' : 'ring'} radius={15} />
        ))}
      </Board>
    );
  }

  return {
    kind: 'place',
    strides: [],
    ...spec,
    start: [],
    matches: (answer, other) =>
      answer.length === other.length &&
      other.every((place) => answer.some((circle) => isNear(circle, place))) &&
      answer.every((circle) => other.some((place) => isNear(circle, place))),
    explain: (answer) =>
      answer.length < count ? say.tooFew({ count, placed: answer.length }) : spec.explain(answer),
    label: say.label({ count }),
    read(text) {
      const numbers = numbersIn(text, (found) => found % 2 === 0 && found <= 2 * count);
      const pairs = numbers.length / 2;
      const isOnBoard = numbers.every((number) => Math.abs(number) <= FARTHEST);
      if (pairs % 1 !== 0 || pairs < 1 || pairs > count || !isOnBoard)
        throw new BadInput(say.notPlaces({ text: quote(text), count }));
      return range(pairs).map((i) =>
        coordinates.toBoard({ x: numbers[2 * i]!, y: numbers[2 * i + 1]! }),
      );
    },
    write: (answer) => answer.map(coordinates.format).join(' '),
    Stage,
  };
}
