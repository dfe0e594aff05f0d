import type { Edition } from '../build/languages';

interface Twin extends Edition {
  readonly path: string;
  readonly isThis: boolean;
}

/** This page in each language of the site. None where one language is built alone. */
export function twinsOf({ pathname }: URL): Twin[] {
  const page = pathname.slice(import.meta.env.BASE_URL.length).replace(/^404\/$/, '');
  return ((import.meta.env['EDITIONS'] ?? []) as Edition[]).map((edition) => ({
    ...edition,
    path: edition.base + page,
    isThis: edition.base === import.meta.env.BASE_URL,
  }));
}
