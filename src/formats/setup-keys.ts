import {
  DEFAULT_MAPS,
  DEFAULT_POLYGON,
  type Design,
  type DesignOf,
  type Page,
  type Setup,
} from '../model/setup';
import type { Kind, KindsOf } from '../state/kinds';
import { checkDesign } from './check-design';
import { readDesign } from './read-film';
import { sharedKeys } from './shared-keys';
import { designFields } from './write-link';

/** The state of the playground or the editor, which its links and saved files hold. */
export function setupKeys<P extends Page>(page: P): KindsOf<Setup<DesignOf<P>>> {
  const design: Kind<Design> = {
    first: () => (page === 'playground' ? DEFAULT_POLYGON : DEFAULT_MAPS),
    check: checkDesign,
    read: (fields) => readDesign(page, fields),
    write: designFields,
  };
  return { design: design as Kind<DesignOf<P>>, ...sharedKeys(page) };
}
