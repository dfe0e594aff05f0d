import type { VNode } from 'preact';
import { stepThrough } from '../../state/beats';
import { CloudJump } from './CloudJump';
import { useRounds } from './use-rounds';

export function AllThreeMoves(): VNode {
  const rounds = useRounds();

  return (
    <CloudJump
      name="all-three-moves"
      beats={stepThrough(rounds.wanted, [1])}
      rounds={rounds}
      moves={[0, 1, 2]}
      labels={['Jump toward all three', 'Bring them back']}
      outcome="Three half-size copies. None of them covers the middle."
    />
  );
}
