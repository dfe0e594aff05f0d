/** The figure that takes up the most of the screen's height, if any shows. */
export function figureInUse(): Element | null {
  let [most, figure]: [number, Element | null] = [0, null];
  // A stage can stay in view without the rest of its figure.
  for (const part of document.querySelectorAll('.figure, .stage')) {
    const { top, bottom } = part.getBoundingClientRect();
    const shown = Math.min(bottom, innerHeight) - Math.max(top, 0);
    if (shown > most) [most, figure] = [shown, part.closest('.figure')];
  }
  return figure;
}
