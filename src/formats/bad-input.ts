import { GameError } from '../engine';

/** Something typed, pasted or opened that cannot be used. The message is written for the reader. */
export class BadInput extends Error {
  override name = 'BadInput';
}

/** Runs an action, and returns the reason if it was refused. Any other error is a fault of ours. */
export function refusalOf(action: () => unknown): string | undefined {
  try {
    action();
    return undefined;
  } catch (error) {
    if (error instanceof BadInput || error instanceof GameError) return error.message;
    throw error;
  }
}

const LONGEST_QUOTE = 30;

export function quote(text: string): string {
  return `“${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}”`;
}
