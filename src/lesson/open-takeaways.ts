import { REVEAL } from '../board/figure-events';
import { noteEvent } from '../state/work';

/** Opens a step's takeaway once its figure has shown it. */
export function openTakeaways(lesson: string): void {
  const openFor = (figure: Element): void =>
    figure.closest('.step')?.querySelector('[data-takeaway]')?.setAttribute('open', '');
  // A frame later, so that its layout does not hold up the figure's own answer to a click.
  document.addEventListener(REVEAL, ({ target }) =>
    requestAnimationFrame(() => setTimeout(openFor, 0, target)),
  );
  // A figure may have done so before this script came.
  document.querySelectorAll('[data-revealed]').forEach(openFor);

  // Reading it before a task is done is help, as a hint is.
  document.addEventListener('click', ({ target }) => {
    const summary = (target as Element).closest('[data-takeaway]:not([open]) > summary');
    const step = summary?.closest('.step');
    if (step?.querySelector('[data-task]')) noteEvent(`${lesson}/${step.id}`, { did: 'hint' });
  });
}
