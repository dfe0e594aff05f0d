import { useLayoutEffect } from 'preact/hooks';
import type { Design, Page } from '../../model/setup';
import { sharedPool, WORTH_WORKERS } from '../../render/worker-pool';
import type { Studio } from './studio';
import { openStudio, remember } from './studio-memory';
import { useOnce } from '../../hooks/use-once';

/** A studio that lives in the page's address. */
export function useStudio<P extends Page>(page: P): Studio<Extract<Design, { page: P }>> {
  const studio = useOnce(() => {
    const opened = openStudio(page);
    // A link to a long run cannot wait for the page to be idle.
    if (opened.setup.peek().dots >= WORTH_WORKERS) sharedPool();
    return opened;
  });
  useLayoutEffect(() => remember(page, studio), []);
  return studio;
}
