/** Sent to a figure's element. The figure cancels the event if it had a beat to play or undo. */
export const NEXT_BEAT = 'next-beat';
export const PREVIOUS_BEAT = 'previous-beat';

/** Has a figure show a copy of itself after its last beat, until printing is over. */
export const SHOW_ENDING = 'show-ending';

/** Its `detail` is a function, which the figure calls with its store. */
export const LEND_STORE = 'lend-store';

/** Sent to the window, to wake every figure that still sleeps. */
export const WAKE_ALL = 'wake-all';

/** Bubbles from a figure once it shows the answer to a prediction. */
export const REVEAL = 'reveal';

/** Returns whether the figure had a beat to play or undo. */
export function sendBeat(figure: Element, type: typeof NEXT_BEAT | typeof PREVIOUS_BEAT): boolean {
  return !figure.dispatchEvent(new Event(type, { cancelable: true }));
}
