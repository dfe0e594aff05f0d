import {
  mapGame,
  polygonGame,
  regularPolygon,
  type AffineMap,
  type Bounds,
  type Game,
  type Point,
  type PolygonGame,
  type PolygonSettings,
  type Rule,
  type Run,
} from '../engine';

export const COLOR_MODES = ['none', 'vertex', 'density'] as const;
export const TONE_CURVES = ['linear', 'root', 'log'] as const;
export type ToneCurve = (typeof TONE_CURVES)[number];

/** A game for the playground. */
export interface PolygonDesign extends PolygonSettings {
  readonly page: 'playground';
  /** A number of corners for a regular polygon, or their places. */
  readonly corners: number | readonly Point[];
  readonly film?: Film<PolygonDesign> | undefined;
}

/** A game for the editor. */
export interface MapDesign {
  readonly page: 'editor';
  readonly maps: readonly AffineMap[];
  readonly weights: 'area' | 'equal' | readonly number[];
  /** Maps stand in no ring, so they have no offsets. */
  readonly rule?: Pick<Rule, 'never'>;
  /** The box whose images stand for the maps. It moves no dot, but a film turns each about its center. */
  readonly frame: Bounds;
  readonly film?: Film<MapDesign> | undefined;
}

/** A design that has a film is that film's first frame. */
export interface Film<D = Design> {
  readonly last: D;
  /** For each map, degrees beyond the shortest way: whole turns, which its six numbers cannot hold. */
  readonly extraTurns: readonly number[];
  /** From the first frame to the last. */
  readonly seconds: number;
  readonly loops: boolean;
}

export type Design = PolygonDesign | MapDesign;
export type Page = Design['page'];
export type DesignOf<P extends Page> = Extract<Design, { page: P }>;

export interface Look {
  readonly color: (typeof COLOR_MODES)[number];
  readonly rollsBack: number;
  readonly tone: ToneCurve;
  readonly showsWarmUp: boolean;
  /** If set, each dot ends a game of its own, of this many moves. */
  readonly freshMoves: number | undefined;
}

/** The center of the view, and its magnification over the view that fits the picture. */
export interface Zoom extends Point {
  readonly times: number;
}

export const MOST_SEED = 2 ** 32 - 1;

/** Beyond this, a double's digits run out before a pixel's width. */
export const MOST_ZOOM = 1e12;
export const LEAST_ZOOM = 1 / 16;

/** Everything that a link or a saved file holds. */
export interface Setup<D extends Design = Design> {
  readonly design: D;
  readonly look: Look;
  readonly seed: number;
  readonly dots: number;
  readonly start: Point;
  readonly givenFaces: ReadonlyMap<number, number>;
  readonly zoom: Zoom | undefined;
}

/** What a missing key means. Links rely on these, so they never change. */
export const DEFAULTS: Omit<Setup, 'design'> = {
  look: { color: 'vertex', rollsBack: 1, tone: 'root', showsWarmUp: false, freshMoves: undefined },
  seed: 1,
  dots: 500_000,
  start: { x: 0.1, y: 0.2 },
  givenFaces: new Map(),
  zoom: undefined,
};

export const FILM_DEFAULTS = { seconds: 6, loops: true };

/** The run that a link to this game plays, unless it says otherwise. */
export function usualRun<G extends Game>(game: G, seed = DEFAULTS.seed): Run<G> {
  return { game, seed, start: DEFAULTS.start };
}

export const UNIT_SQUARE: Bounds = { left: 0, right: 1, bottom: 0, top: 1 };

export const DEFAULT_POLYGON: PolygonDesign = { page: 'playground', corners: 3 };

export const DEFAULT_MAPS: MapDesign = {
  page: 'editor',
  maps: [
    [0.5, 0, 0, 0.5, 0.25, 0.5],
    [0.5, 0, 0, 0.5, 0, 0],
    [0.5, 0, 0, 0.5, 0.5, 0],
  ],
  weights: 'area',
  frame: UNIT_SQUARE,
};

export function cornersOfDesign({ corners }: PolygonDesign): readonly Point[] {
  return typeof corners === 'number' ? regularPolygon(corners) : corners;
}

export function gameOfPolygon(design: PolygonDesign): PolygonGame {
  return polygonGame(cornersOfDesign(design), design);
}

export function gameOfMaps({
  maps,
  weights,
  rule = {},
}: Pick<MapDesign, 'maps' | 'weights' | 'rule'>): Game {
  if (weights === 'area') return { ...mapGame(maps), rule };
  return { ...mapGame(maps, weights === 'equal' ? maps.map(() => 1) : weights), rule };
}

export type AnyGame = Game & Partial<PolygonGame>;

export function gameOf(design: Design): AnyGame {
  return design.page === 'playground' ? gameOfPolygon(design) : gameOfMaps(design);
}

export function designOf({ settings, corners }: PolygonGame): PolygonDesign {
  const isRegular = JSON.stringify(corners) === JSON.stringify(regularPolygon(corners.length));
  return { ...settings, page: 'playground', corners: isRegular ? corners.length : corners };
}
