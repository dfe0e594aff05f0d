export {
  addressAfter,
  addressesOf,
  addressNear,
  cellAt,
  cellsWithin,
  copyAt,
  darkCells,
} from './address';
export type { Address } from './address';
export {
  applyMap,
  areaOf,
  compose,
  IDENTITY,
  stretchOf,
  towardVertex,
  type AffineMap,
} from './affine-map';
export { BATCH_SIZE, listDots, NO_ROLL, readDots, rollsOf } from './batch';
export type { Batch, DotReader, DotSource } from './batch';
export { copiesOfCloud, densityMap, scatter, stillCloud, thin } from './cloud';
export { faceCount, moveOfFace, type DieRolls } from './die';
export { dimensionOf, growthOf } from './dimension';
export { applyMove, mapGame, mapsOf, type Game, type Move } from './game';
export { HitGrid, OFF_GRID, type HitSummary } from './hit-grid';
export { checkLimit, GameError, LIMITS } from './limits';
export {
  between,
  boundsOf,
  centerOf,
  cornersOf,
  distance,
  isInside,
  joinBounds,
  type Bounds,
  type Point,
} from './point';
export { midpointsOf, polygonGame, regularGame, regularPolygon } from './polygon';
export type { PolygonGame, PolygonSettings } from './polygon';
export {
  allForbiddenSets,
  countOffsetTables,
  forbiddenAfter,
  memoryOf,
  otherOffsets,
  type Offsets,
  type Rule,
} from './rule';
export { BLOCK_SIZE, dotsOf, OPENING_ROLLS, WARM_UP_DOTS, type Run } from './run';
export { countSequences, findDeadEnd, hasEndlessGame } from './sequences';
export { lastDotsOfShortGames, SHORT_GAME_MOVES } from './short-games';
export { contactOf, fateOf, ruleOfThumbR, touchingR, type Contact, type Fate } from './step-size';
export { turnsOf, type Turn } from './turns';
export { focusOn } from './focus';
export { dotsOfPlan, type Plan } from './plan';
export { fateOfRun, reachOf } from './outlook';
export { dimensionOfPolygonGame, type Dimension } from './polygon-dimension';
export { randomNumbers } from './random';
export { surprisingRule } from './surprise';
export { likenessOf, silhouetteOf, type Silhouette } from './likeness';
export { mapOfParts, partsOf, type MapParts } from './map-parts';
export {
  countBoxes,
  FIRST_FITTED,
  fitLine,
  MOST_HALVINGS,
  squareAround,
  type BoxCount,
  type Line,
} from './box-count';
export { countingDigits, dotsOfRolls } from './given-rolls';
export {
  bestFinish,
  MOST_TARGET_MOVES,
  standingAfter,
  TARGET_START,
  type Standing,
} from './target-game';
