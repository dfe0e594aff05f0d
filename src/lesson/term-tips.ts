/** Shows a term's definition on hover, focus or a first tap. A second tap follows the link. */
export function showTermTips(): void {
  const tip = Object.assign(document.createElement('span'), {
    id: 'term-tip',
    className: 'term-tip',
  });
  tip.setAttribute('role', 'tooltip');
  let shown: HTMLElement | undefined;
  let wasShownBeforePress = true;

  const termAt = ({ target }: Event): HTMLElement | undefined =>
    target === tip ? shown : ((target as Element).closest<HTMLElement>('.term') ?? undefined);

  const show = (term: HTMLElement | undefined): void => {
    if (term === shown) return;
    shown?.removeAttribute('aria-describedby');
    tip.remove();
    shown = term;
    if (!term) return;
    tip.textContent = term.dataset['definition']!;
    tip.style.top = `${term.offsetTop + term.offsetHeight}px`;
    term.setAttribute('aria-describedby', tip.id);
    term.after(tip);
  };

  document.addEventListener('focusin', (event) => show(termAt(event)));
  document.addEventListener('pointerover', (event) => {
    if (event.pointerType === 'mouse') show(termAt(event));
  });
  document.addEventListener(
    'pointerdown',
    (event) => (wasShownBeforePress = termAt(event) === shown),
  );
  document.addEventListener('click', (event) => {
    if (termAt(event) && !wasShownBeforePress) event.preventDefault();
    wasShownBeforePress = true;
    show(termAt(event));
  });
  document.addEventListener('keydown', ({ key }) => {
    if (key === 'Escape') show(undefined);
  });
}
