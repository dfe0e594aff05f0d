import { THEME_KEY, THEMES } from '../formats/preferences';

/** Chooses the theme and whether to present. It is sent as text, so it can use no imports. */
function applyTheme(key: string, themes: readonly string[]): void {
  const query = new URLSearchParams(location.search);
  const { dataset } = document.documentElement;
  const isPresenting = query.has('present') && 'presentable' in dataset;
  if (isPresenting) dataset['present'] = '';
  const wishes = [query.get('theme')?.toLowerCase(), isPresenting ? 'projector' : undefined];
  try {
    wishes.push(localStorage.getItem(key) ?? undefined);
  } catch {
    // Blocked storage holds no wish.
  }
  wishes.push(matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light');
  dataset['theme'] = wishes.find((wish) => themes.includes(wish ?? ''));
}

/** Runs inline, before the first paint, so that a dark page never flashes white. */
export const THEME_SCRIPT = `(${String(applyTheme)})(...${JSON.stringify([THEME_KEY, THEMES])})`;
