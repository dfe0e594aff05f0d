import { contactOf, touchingR, type Contact } from '../../engine';

export const R_RANGE = { min: 0.15, max: 0.6, step: 0.002 };

/** No notch of the slider is exactly the touching r, so the nearest one counts. */
export function contactOnSlider(n: number, r: number): Contact {
  return Math.abs(r - touchingR(n)) <= R_RANGE.step / 2 ? 'touch' : contactOf(n, r);
}
