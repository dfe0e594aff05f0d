import type { Restored } from '../../formats/restore';
import { linkTo } from '../../formats/write-link';
import type { Studio } from '../../state/studio';

/** Loads a setup here or, if it belongs to the other page, goes there. */
export function openSetup(studio: Studio, { setup, problems }: Restored): void {
  if (setup.design.page === studio.design.value.page) studio.load(setup, problems);
  else location.assign(linkTo(setup.design, setup));
}
