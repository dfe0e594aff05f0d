import { THEME_KEY, THEMES } from '../formats/preferences';

function applyTheme(key: string, themes: readonly string[]): void {
  const wishes = [new URLSearchParams(location.search).get('theme')?.toLowerCase()];
  try {
    wishes.push(localStorage.getItem(key) ?? undefined);
  } catch {
    // Blocked storage holds no wish.
  }
  wishes.push(matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light');
  document.documentElement.dataset['theme'] = wishes.find((wish) => themes.includes(wish ?? ''));
}

/** Runs inline, before the first paint, so that a dark page never flashes white. */
export const THEME_SCRIPT = `(${String(applyTheme)})(...${JSON.stringify([THEME_KEY, THEMES])})`;
