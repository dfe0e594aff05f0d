import { useLayoutEffect } from 'preact/hooks';
import type { Design, Page } from '../../formats/setup';
import type { Studio } from '../../state/studio';
import { openStudio, remember } from '../../state/studio-memory';
import { useOnce } from '../../state/use-once';

/** A studio that lives in the page's address. */
export function useStudio<P extends Page>(page: P): Studio<Extract<Design, { page: P }>> {
  const studio = useOnce(() => openStudio(page));
  useLayoutEffect(() => remember(page, studio), []);
  return studio;
}
