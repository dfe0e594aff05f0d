import * as say from '@words/map-editing';
import type { VNode } from 'preact';
import { Toggle } from '../../controls/Toggle';
import type { PanelProps } from './tools';

export function ToolToggles({ tools }: Pick<PanelProps, 'tools'>): VNode {
  return (
    <div class="control-row">
      <Toggle isOn={tools.showsOutlines}>{say.outlines}</Toggle>
      <Toggle isOn={tools.snaps}>{say.snap}</Toggle>
      <Toggle isOn={tools.isSymmetric}>{say.fromCenter}</Toggle>
    </div>
  );
}
