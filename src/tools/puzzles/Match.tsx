import * as say from '@words/puzzles';
import type { VNode } from 'preact';
import { WINNING_MATCH } from './judge';
import './Match.css';

interface Props {
  readonly match: number;
  /** What is compared with the target's. */
  readonly of: 'pictures' | 'settings';
}

/** How near an attempt is, for a figure's status. It never rounds a miss up to 100%. */
export function Match({ match, of }: Props): VNode {
  const isSolved = match >= WINNING_MATCH;
  const shown = Math.min(99, Math.floor(100 * match)) / 100;
  const reading =
    of === 'pictures' ? say.match({ match: shown }) : say.nearness({ nearness: shown });
  return (
    <span class="match" data-solved={isSolved || undefined}>
      <progress aria-hidden="true" value={match} />
      {isSolved ? say.solved : reading}
    </span>
  );
}
