export { dnaWord } from './dna';
export { faces, letters, point, seed, vertex } from './game';
export {
  checkedAmong,
  kindOf,
  named,
  optional,
  unlinked,
  type Declaration,
  type Kind,
  type KindsOf,
  type TextKind,
  type Values,
} from './kind';
export { anyText, decimal, flag, list, oneOf, whole, type NumberKind } from './plain';
export { offsets, runs } from './rule';
