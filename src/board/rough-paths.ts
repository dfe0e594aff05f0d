// Path data for a page's HTML. In whole pixels, with each point given from the one before, it
// repeats itself and so compresses to a fraction.
import type { Point } from '../engine';

/** Without those that fall on the pixel before. */
function stepsThrough(pixels: readonly Point[]): string[] {
  const whole = pixels.map(({ x, y }) => ({ x: Math.round(x), y: Math.round(y) }));
  return whole.flatMap(({ x, y }, i) => {
    const last = whole[i - 1] ?? { x: 0, y: 0 };
    return i > 0 && x === last.x && y === last.y ? [] : `${x - last.x} ${y - last.y}`;
  });
}

export function roughLine(pixels: readonly Point[]): string {
  const [first, ...rest] = stepsThrough(pixels);
  return `M${first}l${rest.join(' ') || '0 0'}`;
}

/** Row by row. A stroke of no length draws as its round cap. */
export function roughSpecks(pixels: readonly Point[]): string {
  const inRows = pixels.toSorted((a, b) => Math.round(a.y) - Math.round(b.y) || a.x - b.x);
  return stepsThrough(inRows)
    .map((step) => `m${step}h0`)
    .join('');
}
