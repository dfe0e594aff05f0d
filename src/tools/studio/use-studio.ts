import { useLayoutEffect } from 'preact/hooks';
import type { Design, Page } from '../../model/setup';
import { expectDots } from '../../render/long-runs';
import type { Studio } from './studio';
import { openStudio, remember } from './studio-memory';
import { useOnce } from '../../hooks/use-once';

/** A studio that lives in the page's address. */
export function useStudio<P extends Page>(page: P): Studio<Extract<Design, { page: P }>> {
  const studio = useOnce(() => {
    const opened = openStudio(page);
    expectDots(opened.setup.peek().dots);
    return opened;
  });
  useLayoutEffect(() => remember(page, studio), []);
  return studio;
}
