// These run in the page, so each stands alone.

/** Each word without an accent that a reader could see or hear, with the text around it. */
export function plainWordsIn(root) {
  const texts = [document.title];
  for (const element of [root, ...root.querySelectorAll('*')]) {
    // A .pce-line is a line of a program, in the editor.
    if (element.closest('script, style, noscript, textarea, code, .pce-line, .katex')) continue;
    for (const name of ['aria-label', 'aria-valuetext', 'title', 'placeholder'])
      texts.push(element.getAttribute(name) ?? '');
    for (const node of element.childNodes) if (node instanceof Text) texts.push(node.data);
  }
  return texts.flatMap((text) =>
    (text.replace(/https?:\S+/g, '').match(/\p{L}+/gu) ?? [])
      .filter((word) => /^[A-Za-z]+[a-z]$/.test(word))
      .map((word) => ({ word, text: text.trim() })),
  );
}

/** The texts that hold a digit, in prose, formulas, labels and fields. Programs are left out. */
export function textsIn(root) {
  return [root, ...root.querySelectorAll('*')]
    .filter((element) => !element.closest('script, style, textarea, code, .pce-line, annotation'))
    .flatMap((element) => [
      ...['aria-label', 'aria-valuetext', 'placeholder'].map((name) => element.getAttribute(name)),
      element.matches('input[type=text]') && element.value,
      ...Array.from(element.childNodes, (node) => node instanceof Text && node.data),
    ])
    .filter((text) => text && /\d/.test(text));
}

/** What sticks out of the page, and each control or status line that its figure cuts off. */
export function misfitsIn(root) {
  /** Pixels. Boxes are rounded. */
  const SLACK = 1.5;
  const nameOf = (element) => [element.localName, ...element.classList].join('.');
  const describe = (element) =>
    `${nameOf(element.parentElement)} > ${nameOf(element)} “${element.textContent.trim().slice(0, 30)}”`;
  const isShown = (element) => element.checkVisibility() && element.clientWidth > 1;
  const misfits = [];

  const { scrollWidth, clientWidth } = document.documentElement;
  if (scrollWidth > clientWidth) {
    const reach = (element) => element.getBoundingClientRect().left + scrollX + element.scrollWidth;
    const widest = [...document.body.querySelectorAll('*')].findLast(
      (element) => isShown(element) && Math.abs(reach(element) - scrollWidth) < SLACK,
    );
    misfits.push(`the page scrolls sideways${widest ? ` for ${describe(widest)}` : ''}`);
  }

  for (const part of root.querySelectorAll('button, label, select, a, [role=status]')) {
    const figure = part.closest('dialog, [data-figure], .presenter');
    if (!figure || !isShown(part) || part.closest('svg')) continue;
    // On a phone, a puzzle's status line is fixed to the foot of the screen, outside its figure.
    if (getComputedStyle(part.parentElement).position === 'fixed' && part.matches('[role=status]'))
      continue;
    const [box, frame] = [part, figure].map((element) => element.getBoundingClientRect());
    const { overflowX, overflowY } = getComputedStyle(part);
    const isCut =
      Math.max(frame.left - box.left, box.right - frame.right) > SLACK ||
      (figure.matches('[data-figure]') && box.bottom - frame.bottom > SLACK) ||
      (/hidden|clip/.test(overflowX) && part.scrollWidth - part.clientWidth > SLACK) ||
      (/hidden|clip/.test(overflowY) && part.scrollHeight - part.clientHeight > SLACK);
    if (isCut) misfits.push(`${figure.dataset.figure ?? nameOf(figure)} cuts ${describe(part)}`);
  }
  return misfits;
}
