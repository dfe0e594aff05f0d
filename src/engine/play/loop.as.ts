// The inner loop in AssemblyScript, with vectors. It must count exactly what `Player` and
// `HitGrid` count, so it does the same arithmetic in the same order. `simd-loop.ts` drives it.

// As in batch.ts, random.ts, odds.ts and hit-grid.ts.
const BATCH_SIZE = 1024;
const DRAW_BITS = 31;
const STRIDE = 0x9e3779b9;
const MOVE_BITS = 7;
const UNDECIDED = -1;
const OFF_GRID = -1;

/** Entries in each of the three tables of a game's odds. */
export const TABLE_LENGTH = 1 << 20;

// Addresses in memory, in bytes. A pair of numbers, such as (x, y), is one vector of 16.
export const DOT = 0;
/** The grid's top left corner, its cells for each unit of x and of y, and its columns and rows. */
export const GRID = DOT + 16;
/** For each move: (a, d), (b, c) and (e, f). */
export const MAPS = GRID + 48;
const DRAWS = MAPS + (48 << MOVE_BITS);
export const ROLLS = DRAWS + 4 * BATCH_SIZE;
export const CELLS = ROLLS + BATCH_SIZE;
export const GUIDE = CELLS + 4 * BATCH_SIZE;
export const HIGHEST_DRAW = GUIDE + 4 * TABLE_LENGTH;
export const PLAYABLE = HIGHEST_DRAW + 4 * TABLE_LENGTH;
/** After one spare cell, which takes the hits that are off the grid. */
export const HITS = PLAYABLE + 4 * TABLE_LENGTH + 4;

/** Makes a batch's draws, four at a time. */
export function draw(origin: i32, salt: i32, first: i32): void {
  const indexes = i32x4.add(i32x4.splat(first), i32x4(0, 1, 2, 3));
  let values = i32x4.add(i32x4.splat(origin), i32x4.mul(indexes, i32x4.splat(STRIDE)));
  for (let i = 0; i < BATCH_SIZE; i += 4) {
    let bits = i32x4.mul(v128.xor(values, i32x4.shr_u(values, 16)), i32x4.splat(0x21f0aaad));
    bits = v128.xor(bits, i32x4.splat(salt));
    bits = i32x4.mul(v128.xor(bits, i32x4.shr_u(bits, 15)), i32x4.splat(0x735a2d97));
    bits = v128.xor(bits, i32x4.shr_u(bits, 15));
    v128.store(4 * i, i32x4.shr_u(bits, 32 - DRAW_BITS), DRAWS);
    values = i32x4.add(values, i32x4.splat(4 * STRIDE));
  }
}

/**
 * Plays the draws, notes each dot's roll and cell, and gives the rule's last state. A cell is
 * counted a batch late, as the next takes its place: the wait for memory then holds up no jump.
 */
export function play(length: i32, state: i32, guideBits: i32, moveCount: i32): i32 {
  const corner = v128.load(GRID);
  const scale = v128.load(GRID + 16);
  const size = v128.load(GRID + 32);
  const columns = i32(f64x2.extract_lane(size, 0));
  const shift = DRAW_BITS - guideBits;
  let dot = v128.load(DOT);
  let row = state << guideBits;
  for (let i = 0; i < length; i++) {
    const drawn = load<i32>(4 * i, DRAWS);
    let outcome = load<i32>(4 * (row | (drawn >> shift)), GUIDE);
    if (outcome === UNDECIDED) outcome = outcomeOf(row >> guideBits, drawn, guideBits, moveCount);
    const move = outcome & ((1 << MOVE_BITS) - 1);
    row = outcome >> MOVE_BITS;
    dot = applyMap(48 * move, dot);
    store<u8>(i, move, ROLLS);
    countCell(i);
    store<i32>(4 * i, cellAt(f64x2.mul(f64x2.sub(dot, corner), scale), size, columns), CELLS);
  }
  v128.store(DOT, dot);
  return row >> guideBits;
}

/** Counts the cells that are still waiting. */
export function finish(): void {
  for (let i = 0; i < BATCH_SIZE; i++) countCell(i);
}

function outcomeOf(state: i32, drawn: i32, guideBits: i32, moveCount: i32): i32 {
  const row = state * moveCount;
  let move = 0;
  while (drawn > load<i32>(4 * (row + move), HIGHEST_DRAW)) move++;
  return ((load<i32>(4 * (row + move), PLAYABLE) << guideBits) << MOVE_BITS) | move;
}

function applyMap(map: i32, dot: v128): v128 {
  const straight = f64x2.mul(v128.load(map, MAPS), dot);
  const crossed = f64x2.mul(v128.load(map, MAPS + 16), v128.shuffle<f64>(dot, dot, 1, 0));
  return f64x2.add(f64x2.add(straight, crossed), v128.load(map, MAPS + 32));
}

/** `place` is a column and a row, not yet rounded down. */
function cellAt(place: v128, size: v128, columns: i32): i32 {
  const isInside = v128.and(f64x2.ge(place, f64x2.splat(0)), f64x2.lt(place, size));
  if (i64x2.bitmask(isInside) !== 0b11) return OFF_GRID;
  const whole = i32x4.trunc_sat_f64x2_s_zero(place);
  return i32x4.extract_lane(whole, 1) * columns + i32x4.extract_lane(whole, 0);
}

function countCell(i: i32): void {
  const address = HITS + 4 * load<i32>(4 * i, CELLS);
  store<u32>(address, load<u32>(address) + 1);
}
