import * as say from '@words/present';
import { isShortcut, isTyping, keyOf } from '../../controls/keys';

export type Command =
  | 'next'
  | 'previous'
  | 'start'
  | 'blank'
  | 'fullScreen'
  | 'leave'
  | 'notes'
  | 'overview'
  | 'code'
  | 'help';

export const KEYS: readonly {
  command: Command;
  keys: readonly string[];
  label: string;
  does: string;
}[] = [
  {
    command: 'next',
    keys: ['pagedown', 'arrowright', 'arrowdown', ' '],
    label: say.nextKeys,
    does: say.next,
  },
  {
    command: 'previous',
    keys: ['pageup', 'arrowleft', 'arrowup'],
    label: say.previousKeys,
    does: say.previous,
  },
  { command: 'notes', keys: ['t'], label: 'T', does: say.showsNotes },
  { command: 'overview', keys: ['o'], label: 'O', does: say.showsSlides },
  { command: 'code', keys: ['q'], label: 'Q', does: say.showsCode },
  { command: 'blank', keys: ['.', 'b'], label: say.blankKeys, does: say.blanks },
  { command: 'fullScreen', keys: ['f'], label: 'F', does: say.fullScreen },
  { command: 'help', keys: ['?'], label: '?', does: say.showsKeys },
  { command: 'start', keys: ['f5'], label: 'F5', does: say.starts },
  { command: 'leave', keys: ['escape'], label: say.leaveKey, does: say.leave },
];

/**
 * A clicker's Page keys always work. Its arrows belong to a control only if Tab has reached it:
 * after a click or a tap, the teacher is back at the clicker.
 */
export function commandFor(event: KeyboardEvent, wasClicked: boolean): Command | undefined {
  const key = keyOf(event);
  if (isShortcut(event) || isTaken(event, key, wasClicked)) return undefined;
  return KEYS.find(({ keys }) => keys.includes(key))?.command;
}

function isTaken(event: KeyboardEvent, key: string, wasClicked: boolean): boolean {
  const target = event.target as Element;
  if (key.startsWith('page') || key === 'f5') return false;
  if (wasClicked)
    return !key.startsWith('arrow') && target.matches(':read-write:not([type=number])');
  return (
    event.defaultPrevented ||
    isTyping(event) ||
    (key.startsWith('arrow') && target.matches('[type=range], [type=radio], dialog, dialog *')) ||
    (key === ' ' && target.matches('button, summary, [type=checkbox], [type=radio]'))
  );
}
