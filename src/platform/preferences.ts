export const THEMES = ['light', 'dark', 'projector'] as const;
export type Theme = (typeof THEMES)[number];

/** Keys in the browser's storage. The 1 is the format's version; the values are plain text. */
export const THEME_KEY = 'chaos-game/1/theme';
export const PLACE_KEY = 'chaos-game/1/place';

/** Holds a page's figures only while the reader changes language. */
export const CARRIED_KEY = 'chaos-game/carried';

/** Where the reader last was: a lesson's slug and a step's anchor. */
export interface Place {
  readonly lesson: string;
  readonly step: string;
}

export function parseTheme(text: string | null | undefined): Theme | undefined {
  return THEMES.find((theme) => theme === text);
}

export function formatPlace({ lesson, step }: Place): string {
  return `${lesson}#${step}`;
}

export function parsePlace(text: string | undefined): Place | undefined {
  const [, lesson, step] = /^([a-z0-9-]+)#([a-z0-9-]+)$/.exec(text ?? '') ?? [];
  return lesson && step ? { lesson, step } : undefined;
}
