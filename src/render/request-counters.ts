// The two ways in which a worker counts a request, which give the same numbers.
import { dotsOfPlan, type SimdLoop, type Tally } from '../engine';
import { colorByRollOf, coloredAmong, PixelCounts, type CountBuffers } from './pixel-counts';
import type { SpareArrays } from './spare-arrays';
import type { CountRequest } from './worker-messages';

export interface Counter {
  /** Takes dots from index `first` up to `end`: the request's, and then any later uncolored ones. */
  readonly add: (first: number, end: number) => void;
  readonly finish: () => CountBuffers;
}

export function counterFor(request: CountRequest, spares: SpareArrays, loop?: SimdLoop): Counter {
  const { plan, spec, first, end } = request;
  const { width: columns, height: rows, bounds } = spec.surface;
  const hasColors = coloredAmong(spec, first, end) > 0;
  const takeBuffers = (): CountBuffers => spares.take(columns * rows, hasColors);
  if (plan.kind !== 'run' || !loop?.takes(plan.run, plan.firstDot + first))
    return javaScriptCounter(request, takeBuffers());
  const colors = hasColors ? colorByRollOf(spec.colors) : undefined;
  const tally = loop.tally(plan.run, plan.firstDot, { columns, rows, bounds }, colors);
  return simdCounter(request, tally, takeBuffers);
}

function javaScriptCounter({ plan, spec, first }: CountRequest, used: CountBuffers): Counter {
  const counts = new PixelCounts(spec, used);
  const source = dotsOfPlan(plan);
  let [read, index] = [source(first), first];
  return {
    add(from, to) {
      if (from !== index) read = source(from);
      counts.add(read, from, to);
      index = to;
    },
    finish: () => counts.buffers,
  };
}

/** It takes buffers only at its end, by when the page has returned those of the last answer. */
function simdCounter(
  { spec }: CountRequest,
  { count, finish }: Tally,
  takeBuffers: () => CountBuffers,
): Counter {
  return {
    add(first, end) {
      const colored = coloredAmong(spec, first, end);
      count(first, first + colored, spec.colors.rollsBack);
      count(first + colored, end);
    },
    finish() {
      // WebAssembly's own memory cannot be handed to the page.
      const [counted, buffers] = [finish(), takeBuffers()];
      buffers.hits.set(counted.hits);
      buffers.colorSums?.set(counted.colorSums);
      return buffers;
    },
  };
}
