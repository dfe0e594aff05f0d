import type { VNode } from 'preact';
import { Slider } from '../../controls/Slider';
import { readNumber, readWhole } from '../../notation/read-number';
import { ranged, type Range } from '../../state/setting';
import { formatFraction } from '../../words/fractions';
import { withOwnMark } from '../../words/numbers';
import type { Attempt, Stride, Task } from '../task';

/** None until the reader has set or typed one. */
export type Amount = number | undefined;

type Own = 'kind' | 'start' | 'strides' | 'matches' | 'explain' | 'read' | 'write' | 'Controls';

interface Spec extends Omit<Task<Amount>, Own> {
  readonly solution: number;
  /** How far off a right answer may be. None unless given. */
  readonly tolerance?: number;
  /** Their answers are undefined, unless a stride has a number of its own to try. */
  readonly strides?: readonly Stride<Amount>[];
  readonly explain: (answer: number) => string;
  /** For a number that is hunted and not worked out. It can still be typed. */
  readonly slider?: {
    readonly range: Range;
    /** Where it stands before it is touched. */
    readonly first: number;
    readonly reading: (value: number) => string;
  };
}

/** Absorbs the rounding of arithmetic. */
const EXACT = 1e-9;

const LARGE_COUNT = 100;
const WITH_THOUSANDS = /^\s*[1-9]\d{0,2}[,.]\d{3}\s*$/;

/** 1 1/4 or 1¼, as schools write them. */
const MIXED = /^\s*(\d+)(?:\s+(\d+\s*\/\s*\d+)|\s*([¼-¾⅐-⅞]))\s*$/;

/** r = 1/3, for a reader who answers with the whole equation. */
const NAMED = /^\s*\p{L}\s*[=≈]/u;

function readAmount(text: string, isLarge: boolean): number {
  const bare = text.replace(NAMED, '');
  const [, units, fraction, symbol] = MIXED.exec(bare) ?? [];
  if (units) return readNumber(units) + readNumber(fraction ?? symbol!);
  return isLarge && WITH_THOUSANDS.test(bare) ? readWhole(bare, 0, Infinity) : readNumber(bare);
}

/** The reader sets or types r, a count or a dimension. */
export function numberTask({ tolerance = 0, slider, ...spec }: Spec): Task<Amount> {
  function Controls({ answer, onAnswer }: Attempt<Amount>): VNode {
    const { range, first, reading } = slider!;
    const value = ranged(answer ?? first, onAnswer, [range.min, range.max, range.step]);
    return <Slider label={spec.label} value={value} reading={reading(value.value)} />;
  }

  return {
    kind: 'number',
    strides: [],
    isTyped: !slider,
    ...spec,
    start: undefined,
    matches: (answer = NaN, other = NaN) => Math.abs(answer - other) <= tolerance + EXACT,
    explain: (answer) => spec.explain(answer!),
    read: (text) => readAmount(text, spec.solution >= LARGE_COUNT),
    write(answer) {
      if (answer === undefined) return '';
      const fraction = formatFraction(answer);
      // Without separators of thousands, which would be read back as a decimal mark.
      return !slider && fraction.includes('/')
        ? fraction
        : withOwnMark(String(Number(answer.toFixed(4))));
    },
    Controls: slider && Controls,
  };
}
