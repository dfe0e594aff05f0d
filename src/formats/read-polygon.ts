import * as say from '@words/links';
import { checkBuildable, checkLimit, LIMITS, type Point, type Rule } from '../engine';
import { attempt, BadInput } from '../notation/bad-input';
import { readFlag, type FieldReader } from '../notation/field-reader';
import { doubtAbout, readNumber, readNumbers, readWhole } from '../notation/read-number';
import { readOffsets } from '../notation/read-offsets';
import { readRuns } from '../notation/read-runs';
import { gameOfPolygon, type PolygonDesign } from '../model/setup';
import { point } from '../state/kinds';

export const FEWEST_CORNERS = 3;

export function readPolygon(fields: FieldReader): PolygonDesign {
  const corners =
    fields.read('corners', readCorners) ??
    fields.read('n', (text) => readWhole(text, FEWEST_CORNERS, LIMITS.vertices));
  let design: PolygonDesign = { page: 'playground', corners: corners ?? FEWEST_CORNERS };
  /** Takes a setting only if the game can still be built with it. */
  const take = (key: string, parse: (text: string) => Partial<PolygonDesign>): void => {
    design = fields.read(key, (text) => buildable({ ...design, ...parse(text) })) ?? design;
  };

  take('midpoints', (text) => ({ midpoints: readFlag(text) }));
  take('center', (text) => ({ center: readFlag(text) }));
  const n = gameOfPolygon(design).moves.length;
  take('r', (text) => ({ r: readPerVertex(text, n) }));
  take('turn', (text) => ({ turn: readPerVertex(text, n) }));
  take('jump', (text) => ({ jumpLength: readNumber(text, 0) }));
  take('weights', (text) => ({ weights: oneEach(readNumbers(text, 0), n) }));

  for (const key of ['r', 'turn', 'jump', 'weights'])
    fields.read(key, (text) => noteDoubt(key, text, fields));

  const ruled = { ...design, rule: readRule(fields, n) };
  const { refusal } = attempt(() => buildable(ruled));
  if (refusal) fields.problems.push(say.ruleLeftOut({ reason: refusal }));
  return refusal ? design : ruled;
}

/** A link has no one to ask, and must open as it always has. So it says which reading it took. */
function noteDoubt(key: string, text: string, fields: FieldReader): void {
  const doubt = text
    .split(';')
    .map((part) => doubtAbout(part, 'decimal', '.'))
    .find(Boolean);
  if (doubt) fields.problems.push(say.doubtfulComma({ key, doubt }));
}

function buildable(design: PolygonDesign): PolygonDesign {
  checkBuildable(gameOfPolygon(design));
  return design;
}

function readCorners(text: string): Point[] {
  const pairs = text.split(';').filter(Boolean);
  checkLimit(pairs.length, LIMITS.vertices, 'vertices');
  if (pairs.length < FEWEST_CORNERS) throw new BadInput(say.fewCorners({ least: FEWEST_CORNERS }));
  return pairs.map(point().parse);
}

export function readPerVertex(text: string, n: number): number | number[] {
  const values = readNumbers(text);
  return values.length === 1 ? values[0]! : oneEach(values, n);
}

function oneEach<T>(values: T[], n: number): T[] {
  if (values.length !== n) throw new BadInput(say.oneForEach({ n, found: values.length }));
  return values;
}

function readRule(fields: FieldReader, n: number): Rule {
  const readSet = (key: string): readonly number[] =>
    fields.read(key, (text) => readOffsets(text, n)) ?? [];
  for (let back = LIMITS.memory + 1; back <= LIMITS.vertices; back++) {
    fields.read(`forbid${back}`, () => checkLimit(back, LIMITS.memory, 'memory'));
  }
  const firstKey = fields.has('forbid') ? 'forbid' : 'forbid1';
  return {
    forbid: Array.from({ length: LIMITS.memory }, (_, i) =>
      readSet(i ? `forbid${i + 1}` : firstKey),
    ),
    afterRepeat: readSet('repeat'),
    afterOffset:
      fields.read('table', (text) =>
        oneEach(text.split(';'), n).map((row) => readOffsets(row, n)),
      ) ?? [],
    never: fields.read('never', (text) => readRuns(text, n)) ?? [],
  };
}
