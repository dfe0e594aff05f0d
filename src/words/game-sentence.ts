import {
  countSequences,
  darkCells,
  dimensionOfPolygonGame,
  findDeadEnd,
  hasEndlessGame,
  type Outlook,
  type PolygonGame,
} from '../engine';
import { polygonName, spell } from './names';
import { formatNumber, listOf } from './numbers';
import { describeRule } from './rule-sentence';
import { describeJump } from './turn-sentence';

/** The board and the jump. `isRegular` tells whether the corners are those of a regular polygon. */
export function describeMove(
  { corners, settings, weights }: PolygonGame,
  isRegular: boolean,
): string {
  const { r = 0.5, turn = 0, jumpLength, midpoints, center } = settings;
  const targets = [
    'a corner',
    ...(midpoints ? ['a side’s midpoint'] : []),
    ...(center ? ['the center'] : []),
  ];
  const board = `${isRegular ? 'the' : 'this'} ${isRegular || corners.length !== 4 ? polygonName(corners.length) : 'quadrilateral'}`;
  const die = weights.every((weight) => weight === weights[0]) ? '' : ' with a loaded die';
  const pick = `Pick ${listOf(targets, 'or')} of ${board}${die}`;
  if (jumpLength !== undefined)
    return `${pick} and jump a length of ${formatNumber(jumpLength, 3)} toward it.`;
  const jump =
    typeof r === 'number' ? `${describeJump(r)} to it` : 'toward it, each vertex with its own r';
  const turning =
    typeof turn === 'number'
      ? turn !== 0 && `turn ${formatNumber(turn, 1)}° about it`
      : 'turn about it';
  return `${pick} and jump ${jump}${turning ? `, then ${turning}` : ''}.`;
}

export function describeGameRule(game: PolygonGame, isRegular: boolean): string {
  return describeRule(
    game.rule,
    game.moves.length,
    isRegular && game.moves.length === game.corners.length,
  );
}

export function describeDimension(game: PolygonGame): string | undefined {
  const dimension = dimensionOfPolygonGame(game);
  if (!dimension) return undefined;
  const value = formatNumber(dimension.value, 4);
  if (dimension.isExact) return `Dimension ${value}.`;
  return dimension.value < 2 - 1e-6
    ? `Dimension at most ${value}: the copies may overlap.`
    : undefined;
}

export function describeSequences(game: PolygonGame): string {
  const counts = [1, 2, 3, 4, 5, 6].map((length) => formatNumber(countSequences(game, length)));
  return `Ways to make 1 to 6 moves: ${counts.join(' · ')}.`;
}

/** Nothing for a rule that can never get stuck. */
export function describeDeadEnd(game: PolygonGame): string | undefined {
  const rolls = findDeadEnd(game);
  if (!rolls) return undefined;
  const example = `after ${rolls.length === 1 ? 'the roll' : 'the rolls'} ${spell(rolls)}, every vertex is forbidden`;
  return hasEndlessGame(game)
    ? `Some moves are left out, because they lead to a dead end: ${example}.`
    : `Under this rule every game gets stuck. For example, ${example}.`;
}

/** Nothing for a game that settles on a picture, or has none at all. */
export function describeFate(fate: Outlook): string | undefined {
  if (fate === 'stays') return 'The dot never moves.';
  return fate === 'wanders'
    ? 'The moves do not shrink the board, so the dot never settles on a picture.'
    : undefined;
}

const DEEPEST_NAMED = 4;
const MOST_NAMED = 8;
/** Larger rules have too many cells to look through on every change. */
const MOST_CELLS = 2000;

/** The largest cells that a rule shuts, which is what the eye sees of it first. */
export function describeDarkCells(game: PolygonGame): string {
  if (!hasEndlessGame(game)) return 'There are no dots.';
  for (let level = 1; level <= DEEPEST_NAMED && game.moves.length ** level <= MOST_CELLS; level++) {
    const dark = darkCells(game, level).map(spell);
    if (dark.length === 0) continue;
    const named =
      dark.length > MOST_NAMED
        ? `${dark.length} cells of level ${level}`
        : `the ${dark.length > 1 ? 'cells' : 'cell'} ${listOf(dark, 'and')}`;
    return `The rule shuts ${named}.`;
  }
  return 'None of the larger cells is shut.';
}
