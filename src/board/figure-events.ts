/** Sent to a figure's element. The figure cancels the event if it had a beat to play or undo. */
export const NEXT_BEAT = 'next-beat';
export const PREVIOUS_BEAT = 'previous-beat';

/** Bubbles from a figure once it shows the answer to a prediction. */
export const REVEAL = 'reveal';
