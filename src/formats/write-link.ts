import type { Point } from '../engine';
import { hashOf, type Fields } from '../notation/fields';
import { writeValues } from '../state/values';
import { sharedKeys } from './shared-keys';
import { addressOf } from '../platform/addresses';
import {
  DEFAULTS,
  FILM_DEFAULTS,
  type Design,
  type Film,
  type MapDesign,
  type PolygonDesign,
  type Setup,
} from '../model/setup';
import { writeRuns } from '../notation/read-runs';
import { writeNumber } from '../notation/write-number';

type SomeFields = Record<string, string | undefined>;

const row = (numbers: readonly number[]): string => numbers.map(writeNumber).join(',');
const pair = ({ x, y }: Point): string => row([x, y]);
const flag = (isOn: boolean | undefined): string | undefined => (isOn ? '1' : undefined);
const perVertex = (values: number | readonly number[]): string =>
  [values].flat().map(writeNumber).join(';');

export function linkTo(design: Design, rest: Partial<Setup> = {}): string {
  return addressOf(`${design.page}/#${writeLink({ ...DEFAULTS, ...rest, design })}`);
}

/** The part of a link after its #. */
export function writeLink(setup: Setup): string {
  return hashOf(fieldsOf(setup));
}

const KEYS = sharedKeys('editor');

/** A setup's defaults never change, so its link leaves them out. */
export function fieldsOf(setup: Setup): Fields {
  const defaults = writeValues(KEYS, DEFAULTS);
  const changed = Object.entries(writeValues(KEYS, setup)).filter(
    ([key, value]) => value !== defaults[key],
  );
  return { ...designFields(setup.design), ...Object.fromEntries(changed) };
}

export function designFields(design: Design): Fields {
  const fields = design.page === 'playground' ? polygonFields(design) : mapFields(design);
  return Object.fromEntries(
    Object.entries({ ...fields, ...(design.film && filmFields(fields, design.film)) }).filter(
      (entry): entry is [string, string] => entry[1] !== undefined,
    ),
  );
}

/** Only the keys that change on the way. A film that has none yet repeats one, to say that it is there. */
function filmFields(first: SomeFields, { last, extraTurns, seconds, loops }: Film): SomeFields {
  const fields: SomeFields = {
    ...(extraTurns.some(Boolean) && { turn: perVertex(extraTurns) }),
    ...designFields(last),
  };
  const keys = Object.keys({ ...fields, ...first });
  const changed = keys.filter((key) => fields[key] !== first[key]);
  return {
    ...Object.fromEntries(
      (changed.length > 0 ? changed : keys.slice(0, 1)).map((key) => [
        `to-${key}`,
        fields[key] ?? 'none',
      ]),
    ),
    seconds: seconds === FILM_DEFAULTS.seconds ? undefined : writeNumber(seconds),
    loop: loops ? undefined : '0',
  };
}

function polygonFields(design: PolygonDesign): SomeFields {
  const { corners, r = 0.5, turn, jumpLength, weights, rule = {} } = design;
  const set = (offsets: readonly number[] = []): string | undefined => offsets.join() || undefined;
  return {
    ...(typeof corners === 'number'
      ? { n: String(corners) }
      : { corners: corners.map(pair).join(';') }),
    midpoints: flag(design.midpoints),
    center: flag(design.center),
    r: perVertex(r),
    turn: turn ? perVertex(turn) : undefined,
    jump: jumpLength === undefined ? undefined : writeNumber(jumpLength),
    weights: weights && row(weights),
    ...Object.fromEntries(
      (rule.forbid ?? []).map((offsets, i) => [`forbid${i ? i + 1 : ''}`, set(offsets)]),
    ),
    repeat: set(rule.afterRepeat),
    table: rule.afterOffset?.some(set)
      ? rule.afterOffset.map((offsets) => offsets.join()).join(';')
      : undefined,
    never: writeRuns(rule.never) || undefined,
  };
}

function mapFields({ maps, weights, frame, rule }: MapDesign): SomeFields {
  const weightOf = (i: number): number[] =>
    weights === 'area' ? [] : [weights === 'equal' ? 1 : weights[i]!];
  return {
    maps: maps.map((map, i) => row([...map, ...weightOf(i)])).join(';'),
    frame: row([frame.left, frame.bottom, frame.right, frame.top]),
    never: writeRuns(rule?.never) || undefined,
  };
}
