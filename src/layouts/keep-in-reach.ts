/** Marks a control for as long as its place has scrolled away, and keeps that place open. */
export function keepInReach(control: HTMLElement): void {
  const place = control.parentElement!;
  new IntersectionObserver((entries) => {
    const { isIntersecting, boundingClientRect } = entries.at(-1)!;
    const { width, height } = boundingClientRect;
    // A presentation hides the place, which has not scrolled.
    if (width === 0) return;
    place.style.width = isIntersecting ? '' : `${width}px`;
    place.style.height = isIntersecting ? '' : `${height}px`;
    control.toggleAttribute('data-afloat', !isIntersecting);
  }).observe(place);
}
