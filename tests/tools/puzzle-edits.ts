// One edit is one press of a button or one drag, with Snap on. Places are in 24ths of the frame.
//   add · duplicate A · delete A · flip A · turn A 45
//   move A -1 -1 to 6 12: drags map A until its first corner is at (6, 12)
//   stretch A 1 1 to 8 8, shear A 0 1 to 9 6: drags the grip at (across, up) on map A
import { UNIT_SQUARE } from '../../src/model/setup';
import {
  centeredMap,
  copyOf,
  dragMap,
  flipMap,
  GRID_LINES,
  plus,
  turnMap,
} from '../../src/tools/editor/grips';
import { vertexOf } from '../../src/words/names';

const SNAPPING = { snaps: true, isSymmetric: false, isConstrained: false };

/** The maps after an edit, by the editor's own functions. */
export function edited(maps, edit) {
  const [action, name, ...rest] = edit.split(' ');
  if (action === 'add') return [...maps, centeredMap(0.5, UNIT_SQUARE)];
  const index = vertexOf(name);
  const map = maps[index];
  if (action === 'duplicate') return [...maps, map];
  if (action === 'delete') return maps.toSpliced(index, 1);
  if (action === 'flip') return maps.with(index, flipMap(map, UNIT_SQUARE));
  if (action === 'turn') return maps.with(index, turnMap(map, UNIT_SQUARE, Number(rest[0])));
  const [across, up, , x, y] = rest.map(Number);
  const { center, right, top } = copyOf(map, UNIT_SQUARE);
  const from = plus(plus(center, right, across), top, up);
  const shift = plus({ x: x / GRID_LINES, y: y / GRID_LINES }, from, -1);
  return maps.with(index, dragMap(map, UNIT_SQUARE, { action, across, up }, from, shift, SNAPPING));
}
