import { SHOW_ENDING } from '../../board/figure-events';
import { rendered } from '../../board/waking/rendered';
import { finishAllJobs } from '../../render/frame-budget';
import { isPrinting } from '../../platform/printing';
import { showTheme, theme } from '../../platform/theme';
import { gatherAnswers } from './gather-answers';

/** A task prints as its question, and is never played. */
const FIGURES = '[data-figure]:not([data-task])';

/** Draws every figure for printing, with a played copy in place of each that is empty or untried. */
export function printWithPictures(): void {
  let undo: (() => unknown)[] = [];

  const prepare = async (): Promise<void> => {
    const before = theme.value;
    const closed = [...document.querySelectorAll<HTMLDetailsElement>('.fold:not([open])')];
    const untried = new Set(
      closed.filter((fold) => fold.matches('[data-takeaway]')).map((fold) => fold.closest('.step')),
    );
    undo = [
      () => showTheme(before),
      () => closed.forEach((fold) => (fold.open = false)),
      gatherAnswers(document.querySelector('[data-lesson]')!),
    ];
    isPrinting.value = true;
    showTheme('light');
    for (const fold of closed) fold.open = true;
    await rendered();
    finishAllJobs();
    await rendered();
    for (const figure of document.querySelectorAll(FIGURES)) {
      if (figure.getAttribute('data-dots') === '0' || untried.has(figure.closest('.step')))
        figure.dispatchEvent(new Event(SHOW_ENDING));
    }
    await rendered();
    finishAllJobs();
  };

  addEventListener('beforeprint', () => void prepare());
  addEventListener('afterprint', () => {
    for (const step of undo.splice(0)) step();
    // The figures first come back from their copies, without acting that out.
    void rendered().then(() => (isPrinting.value = false));
  });
}
