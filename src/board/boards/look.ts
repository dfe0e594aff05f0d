import { DEFAULTS, type Look } from '../../model/setup';
import type { Coloring } from '../../render/dots';

export function lookOf(coloring: Coloring | undefined): Look {
  return {
    ...DEFAULTS.look,
    color: coloring ? 'vertex' : 'none',
    rollsBack: coloring?.rollsBack ?? 1,
  };
}
