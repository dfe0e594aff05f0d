import { signal } from '@preact/signals';
import { parseTheme, THEME_KEY, type Theme } from '../formats/preferences';
import { store } from './storage';

/** The page's head has already chosen a theme, before the first paint. */
export const theme = signal<Theme>(
  (!import.meta.env.SSR && parseTheme(document.documentElement.dataset['theme'])) || 'light',
);

export function showTheme(next: Theme): void {
  // The tokens change first, because canvases read them as soon as the signal does.
  document.documentElement.dataset['theme'] = next;
  theme.value = next;
}

export function chooseTheme(next: Theme): void {
  showTheme(next);
  store(THEME_KEY, next);
}
