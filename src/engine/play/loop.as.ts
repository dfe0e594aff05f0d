// The inner loop in AssemblyScript, with vectors. It must count exactly what `Player`, `HitGrid`
// and `PixelCounts` count, so it does the same arithmetic in the same order. `simd-loop.ts` drives it.

// As in limits.ts, batch.ts, random.ts, odds.ts, hit-grid.ts and pixel-counts.ts.
const BATCH_SIZE = 1024;
const DRAW_BITS = 31;
const STRIDE = 0x9e3779b9;
const PAST = 5;
const MOVE_BITS = 9;
const UNDECIDED = -1;
const OFF_GRID = -1;
const MOST_MOVES = 128;
const MOST_SUMMED = 1 << 15;

/** Entries in each of the three tables of a game's odds. */
export const TABLE_LENGTH = 1 << 20;

/** 4 for each dot of a batch, and a gap: a processor confuses addresses that are 4096 apart. */
const LIST_BYTES = 4 * BATCH_SIZE + 1280;

// Addresses in memory, in bytes. A pair of numbers, such as (x, y), is one vector of 16.
export const DOT = 0;
/** The grid's top left corner, its cells for each unit of x and of y, and its columns and rows. */
export const GRID = DOT + 16;
/** For each move: (a, d), (b, c) and (e, f). */
export const MAPS = GRID + 48;
/** For each roll: its red, green and blue, and a 1 that counts it. */
export const COLORS = MAPS + 48 * MOST_MOVES;
/** Three lists. The rolls are led by those of the past. */
const DRAWS = COLORS + 16 * 256;
export const ROLLS = DRAWS + LIST_BYTES;
export const CELLS = ROLLS + LIST_BYTES;
export const GUIDE = CELLS + LIST_BYTES;
export const HIGHEST_DRAW = GUIDE + 4 * TABLE_LENGTH;
export const PLAYABLE = HIGHEST_DRAW + 4 * TABLE_LENGTH;
/** After one spare cell, which takes the hits that are off the grid. */
export const HITS = PLAYABLE + 4 * TABLE_LENGTH + 4;

let guideBits = 0;
let moveCount = 0;
let isCrossed = false;
let state = 0;

/** A game is crossed if a map has a b or a c. A polygon's is not, unless it turns. */
export function setGame(bits: i32, moves: i32, crossed: bool): void {
  guideBits = bits;
  moveCount = moves;
  isCrossed = crossed;
}

export function setState(ruleState: i32): void {
  state = ruleState;
}

/** Counts `length` dots, from a stream's draw `first`. With the address of `sums`, it colors them too. */
export function count(
  origin: i32,
  salt: i32,
  first: i32,
  length: i32,
  sums: i32,
  rollsBack: i32,
): void {
  for (let done = 0; done < length; done += BATCH_SIZE) {
    const batchLength = min(BATCH_SIZE, length - done);
    draw(origin, salt, first + done);
    play(batchLength);
    if (sums !== 0) color(batchLength, sums, ROLLS + 4 * (1 - rollsBack));
    memory.copy(ROLLS - 4 * PAST, ROLLS + 4 * (batchLength - PAST), 4 * PAST);
  }
}

/** Counts the cells that are still waiting. */
export function finish(): void {
  for (let at = 0; at < 4 * BATCH_SIZE; at += 4) countCell(at);
}

/** Makes a batch's draws, four at a time. */
function draw(origin: i32, salt: i32, first: i32): void {
  const indexes = i32x4.add(i32x4.splat(first), i32x4(0, 1, 2, 3));
  let values = i32x4.add(i32x4.splat(origin), i32x4.mul(indexes, i32x4.splat(STRIDE)));
  for (let at = 0; at < 4 * BATCH_SIZE; at += 16) {
    let bits = i32x4.mul(v128.xor(values, i32x4.shr_u(values, 16)), i32x4.splat(0x21f0aaad));
    bits = v128.xor(bits, i32x4.splat(salt));
    bits = i32x4.mul(v128.xor(bits, i32x4.shr_u(bits, 15)), i32x4.splat(0x735a2d97));
    bits = v128.xor(bits, i32x4.shr_u(bits, 15));
    v128.store(at, i32x4.shr_u(bits, 32 - DRAW_BITS), DRAWS);
    values = i32x4.add(values, i32x4.splat(4 * STRIDE));
  }
}

/**
 * Plays the draws, and notes each dot's roll and cell. A cell is counted a batch late, as the next
 * takes its place: the wait for memory then holds up no jump.
 */
function play(length: i32): void {
  const corner = v128.load(GRID);
  const scale = v128.load(GRID + 16);
  const size = v128.load(GRID + 32);
  const columns = i32(f64x2.extract_lane(size, 0));
  const shift = DRAW_BITS - guideBits;
  const crossed = isCrossed;
  let dot = v128.load(DOT);
  // In bytes, since each roll waits for it. No move needs the top two of its bits.
  let row = 4 * (state << guideBits);
  for (let at = 0; at < 4 * length; at += 4) {
    const drawn = load<i32>(at, DRAWS);
    let outcome = load<i32>(row + 4 * (drawn >> shift), GUIDE);
    if (outcome === UNDECIDED) outcome = outcomeOf((row >> 2) >> guideBits, drawn);
    const move = outcome & ((1 << MOVE_BITS) - 1);
    row = outcome >> (MOVE_BITS - 2);
    dot = applyMap(48 * move, dot, crossed);
    store<i32>(at, move, ROLLS);
    countCell(at);
    store<i32>(at, cellAt(f64x2.mul(f64x2.sub(dot, corner), scale), size, columns), CELLS);
  }
  v128.store(DOT, dot);
  state = (row >> 2) >> guideBits;
}

function outcomeOf(from: i32, drawn: i32): i32 {
  const row = from * moveCount;
  let move = 0;
  while (drawn > load<i32>(4 * (row + move), HIGHEST_DRAW)) move++;
  return ((load<i32>(4 * (row + move), PLAYABLE) << guideBits) << MOVE_BITS) | move;
}

function applyMap(map: i32, dot: v128, crossed: bool): v128 {
  const straight = f64x2.mul(v128.load(map, MAPS), dot);
  if (!crossed) return f64x2.add(straight, v128.load(map, MAPS + 32));
  const across = f64x2.mul(v128.load(map, MAPS + 16), v128.shuffle<f64>(dot, dot, 1, 0));
  return f64x2.add(f64x2.add(straight, across), v128.load(map, MAPS + 32));
}

/** `place` is a column and a row, not yet rounded down. */
function cellAt(place: v128, size: v128, columns: i32): i32 {
  const isInside = v128.and(f64x2.ge(place, f64x2.splat(0)), f64x2.lt(place, size));
  if (i64x2.bitmask(isInside) !== 0b11) return OFF_GRID;
  const whole = i32x4.trunc_sat_f64x2_s_zero(place);
  return i32x4.extract_lane(whole, 1) * columns + i32x4.extract_lane(whole, 0);
}

function countCell(at: i32): void {
  const address = HITS + 4 * load<i32>(at, CELLS);
  store<u32>(address, load<u32>(address) + 1);
}

/** Adds to each dot's cell the color of its roll, among those at the address `rolls`. */
function color(length: i32, sums: i32, rolls: i32): void {
  for (let at = 0; at < 4 * length; at += 4) {
    const cell = load<i32>(at, CELLS);
    const address = sums + 16 * cell;
    if (cell === OFF_GRID || load<i32>(address, 12) >= MOST_SUMMED) continue;
    const added = v128.load(16 * load<i32>(rolls + at), COLORS);
    v128.store(address, i32x4.add(v128.load(address), added));
  }
}
