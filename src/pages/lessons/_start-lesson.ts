import { printWithPictures } from '../../classroom/paper/print-lesson';
import { keepGuess } from '../../lesson/keep-guess';
import { openTakeaways } from '../../lesson/open-takeaways';
import { rememberPlace } from '../../lesson/remember-place';
import { showTermTips } from '../../lesson/term-tips';
import { canStore } from '../../platform/storage';
import { isWorkKept } from '../../state/work';

/** Sets up all that a lesson's page does besides its figures. */
export function startLesson(): void {
  const lesson = document.querySelector<HTMLElement>('[data-lesson]')!.dataset['lesson']!;
  rememberPlace(lesson);
  openTakeaways(lesson);
  for (const form of document.querySelectorAll<HTMLFormElement>('.predict'))
    keepGuess(form, lesson);
  showTermTips();
  printWithPictures();
  isWorkKept.value &&= canStore();
  isWorkKept.subscribe((isKept) =>
    document.querySelector('#nothing-kept')!.toggleAttribute('hidden', isKept),
  );
}
