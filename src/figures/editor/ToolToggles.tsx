import type { VNode } from 'preact';
import { Toggle } from '../../controls/Toggle';
import type { PanelProps } from './tools';

export function ToolToggles({ tools }: Pick<PanelProps, 'tools'>): VNode {
  const toggles = [
    [tools.showsOutlines, 'Outlines'],
    [tools.snaps, 'Snap'],
    [tools.isSymmetric, 'Symmetric'],
  ] as const;
  return (
    <div class="control-row">
      {toggles.map(([isOn, label]) => (
        <Toggle key={label} isOn={isOn.value} onToggle={(value) => (isOn.value = value)}>
          {label}
        </Toggle>
      ))}
    </div>
  );
}
