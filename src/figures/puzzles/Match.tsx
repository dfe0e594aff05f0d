import type { VNode } from 'preact';
import { WINNING_MATCH } from './judge';

/** Never rounds a miss up to 100%. */
export function describeMatch(match: number): string {
  return match >= WINNING_MATCH
    ? 'Solved! The pictures match.'
    : `Match: ${Math.min(99, Math.floor(100 * match))}%`;
}

export function Match({ match }: { readonly match: number }): VNode {
  return (
    <div class="match" data-solved={match >= WINNING_MATCH || undefined}>
      <p role="status">{describeMatch(match)}</p>
      <progress aria-hidden="true" value={match} />
    </div>
  );
}
