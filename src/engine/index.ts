export {
  addressAfter,
  addressesOf,
  addressNear,
  cellAt,
  copyAt,
  darkCells,
  type Address,
} from './measure/address';
export {
  applyMap,
  areaOf,
  compose,
  fixedPointOf,
  IDENTITY,
  stretchOf,
  towardVertex,
  type AffineMap,
} from './game/affine-map';
export {
  BATCH_SIZE,
  listDots,
  NO_ROLL,
  readDots,
  rollsOf,
  type Batch,
  type DotReader,
  type DotSource,
} from './play/batch';
export {
  countBoxes,
  FIRST_FITTED,
  fitLine,
  MOST_HALVINGS,
  squareAround,
  type BoxCount,
} from './measure/box-count';
export { closedPartOf, closedPartsOf, type ClosedPart } from './measure/closed-parts';
export { dotsAlong, walkAround } from './measure/coastline';
export { copiesOfCloud, densityMap, scatter, stillCloud, thin } from './play/cloud';
export { hullOf } from './game/convex';
export { faceCount, moveOfFace } from './play/die';
export { dimensionOf, growthOf } from './measure/dimension';
export { fewPointsOf } from './measure/few-points';
export { focusOn } from './zoom/focus';
export { applyMove, mapGame, mapsOf, type Game } from './game/game';
export { withAllowedFaces } from './play/given-faces';
export { countingDigits, dotsOfPattern, dotsOfRolls, loopOf } from './play/given-rolls';
export { HitGrid, OFF_GRID, type HitSummary } from './measure/hit-grid';
export { likenessOf, silhouetteOf, silhouetteOfDots } from './measure/likeness';
export { checkLimit, GameError, LIMITS, type GameProblem } from './game/limits';
export { mapOfParts, partsOf, type MapParts } from './game/map-parts';
export { behaviorOf, reachOf, type Behavior } from './measure/behavior';
export { dotsOfPlan, type Plan } from './zoom/plan';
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
} from './game/point';
export {
  midpointsOf,
  polygonGame,
  regularGame,
  regularPolygon,
  type PolygonGame,
  type PolygonSettings,
} from './game/polygon';
export { dimensionOfPicture } from './measure/polygon-dimension';
export { randomNumbers } from './play/random';
export {
  allForbiddenSets,
  countOffsetTables,
  forbiddenAfter,
  forbidsAnything,
  memoryOf,
  offsetMemoryOf,
  otherOffsets,
  renameRolls,
  type Offsets,
  type Rolls,
  type Rule,
} from './game/rule';
export { checkBuildable } from './game/rule-table';
export { BLOCK_SIZE, dotsOf, OPENING_ROLLS, WARM_UP_DOTS, type Run } from './play/run';
export { countSequences, findDeadEnd, hasEndlessGame, lookAheadOf } from './game/sequences';
export { lastDotsOfShortGames, SHORT_GAME_MOVES } from './play/short-games';
export { SimdLoop, type Tally } from './play/simd-loop';
export { contactOf, ruleOfThumbR, touchingR, type Contact } from './game/step-size';
export { surprisingRule } from './measure/surprise';
export {
  bestFinish,
  MOST_TARGET_MOVES,
  standingAfter,
  TARGET_START,
  type Standing,
} from './measure/target-game';
export { turnsOf, type Turn } from './play/turns';
export {
  cellsOfWords,
  LETTER_SQUARE,
  LETTER_START,
  letterGame,
  wordAt,
} from './game/letter-square';
export {
  againstChance,
  binNumbers,
  BREAK,
  codesOfWord,
  commonestWords,
  countsByChance,
  countWords,
  DEEPEST_WORDS,
  rarestWords,
  WordCounter,
  wordOfCodes,
  type Binning,
  type WordCounts,
} from './measure/word-counts';
