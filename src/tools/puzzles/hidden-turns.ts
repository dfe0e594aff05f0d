import * as say from '@words/guess-the-turn';
import { randomNumbers } from '../../engine';
import { withFilm } from '../../model/film-edits';
import type { PolygonDesign } from '../../model/setup';
import type { Range } from '../../state/setting';

/** Degrees, counter-clockwise, for each vertex. In a film, they are reached in the last frame. */
export type Turns = readonly number[];

type Random = () => number;

export interface TurnLevel {
  readonly clue: string;
  readonly board: PolygonDesign;
  readonly isFilm: boolean;
  /** Degrees: what the reader's sliders can say. */
  readonly range: Range;
  readonly hide: (random: Random) => Turns;
}

const TRIANGLE: PolygonDesign = { page: 'playground', corners: 3, r: 0.5 };
const PICTURE = { board: TRIANGLE, isFilm: false, range: { min: -180, max: 180, step: 15 } };
const FILM = { board: TRIANGLE, isFilm: true, range: { min: -720, max: 720, step: 180 } };

/** Whole hours of a clock, so that words can describe them exactly. */
const ANGLES = [-150, -120, -90, -60, -30, 30, 60, 90, 120, 150, 180];
const WHOLE_TURNS = [-720, -360, 360, 720];

/** Slow enough to follow a copy that goes round twice. */
const FILM_SECONDS = 12;

/** A link names a puzzle by level and number, so these lists and their order never change. */
export const TURN_LEVELS: readonly TurnLevel[] = [
  { ...PICTURE, clue: say.oneCorner, hide: (random) => atOne(random, ANGLES) },
  { ...PICTURE, clue: say.someCorners, hide: (random) => atSeveral(random, ANGLES) },
  {
    ...PICTURE,
    board: { ...TRIANGLE, center: true, r: 0.4 },
    clue: say.withCenter,
    hide: (random) => {
      const corners = pick(random, ANGLES);
      return [corners, corners, corners, pick(random, [-30, 30, 60])];
    },
  },
  { ...FILM, clue: say.oneInFilm, hide: (random) => atOne(random, WHOLE_TURNS) },
  { ...FILM, clue: say.someInFilm, hide: (random) => atSeveral(random, WHOLE_TURNS) },
];

export function hiddenTurns({ hide }: TurnLevel, puzzle: number): Turns {
  return hide(randomNumbers(puzzle));
}

export function designOfTurns({ board, isFilm }: TurnLevel, turn: Turns): PolygonDesign {
  const turned = { ...board, turn };
  return isFilm ? withFilm(board, { last: turned, seconds: FILM_SECONDS }) : turned;
}

function pick<T>(random: Random, options: readonly T[]): T {
  return options[Math.floor(random() * options.length)]!;
}

function atOne(random: Random, angles: Turns): Turns {
  const turning = pick(random, [0, 1, 2]);
  return [0, 1, 2].map((vertex) => (vertex === turning ? pick(random, angles) : 0));
}

/** At two corners, or at all three. */
function atSeveral(random: Random, angles: Turns): Turns {
  const resting = pick(random, [0, 1, 2, undefined, undefined]);
  return [0, 1, 2].map((vertex) => (vertex === resting ? 0 : pick(random, angles)));
}
