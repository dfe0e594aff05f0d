import type { VNode } from 'preact';
import { MapParts } from './MapParts';
import { MapTable } from './MapTable';
import type { PanelProps } from './tools';

/** Both ways to type a map, for a page whose frame stays as it is. */
export function MapNumbers(panel: PanelProps): VNode {
  return (
    <>
      <MapTable {...panel} />
      <MapParts {...panel} />
    </>
  );
}
