import { isShortcut, isTyping } from '../../controls/keys';

export type Command =
  'next' | 'previous' | 'blank' | 'fullScreen' | 'leave' | 'notes' | 'code' | 'help';

export const KEYS: readonly {
  command: Command;
  keys: readonly string[];
  label: string;
  does: string;
}[] = [
  {
    command: 'next',
    keys: ['pagedown', 'arrowright', 'arrowdown', ' '],
    label: 'Page Down, →, ↓, Space',
    does: 'Next',
  },
  {
    command: 'previous',
    keys: ['pageup', 'arrowleft', 'arrowup'],
    label: 'Page Up, ←, ↑',
    does: 'Previous',
  },
  { command: 'notes', keys: ['t'], label: 'T', does: 'The text, or the settings' },
  { command: 'code', keys: ['q'], label: 'Q', does: 'A QR code of this address' },
  { command: 'blank', keys: ['.', 'b'], label: 'B or period', does: 'Blank the screen' },
  { command: 'fullScreen', keys: ['f'], label: 'F', does: 'Full screen' },
  { command: 'help', keys: ['?'], label: '?', does: 'This list' },
  { command: 'leave', keys: ['escape'], label: 'Esc', does: 'Leave' },
];

/** A clicker's two keys always work. The others are left to a control that uses them. */
export function commandFor(event: KeyboardEvent): Command | undefined {
  const key = event.key.toLowerCase();
  const target = event.target as Element;
  const isTaken =
    event.defaultPrevented ||
    isTyping(event) ||
    (key.startsWith('arrow') && target.matches('[type=range], [type=radio], dialog, dialog *')) ||
    (key === ' ' && target.matches('button, summary, [type=checkbox], [type=radio]'));
  if (isShortcut(event) || (isTaken && !key.startsWith('page'))) return undefined;
  return KEYS.find(({ keys }) => keys.includes(key))?.command;
}
