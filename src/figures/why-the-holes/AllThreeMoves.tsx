import type { VNode } from 'preact';
import { Figure } from '../../board/Figure';
import { Button } from '../../controls/Button';
import { scatter } from '../../engine';
import { stepThrough } from '../../state/beats';
import { FIXED_SEED } from '../../state/seed';
import { useOnce } from '../../state/use-once';
import { TRIANGLE } from '../parts/games';
import { CloudBoard } from './CloudBoard';
import { useRounds } from './use-rounds';

export function AllThreeMoves(): VNode {
  const cloud = useOnce(() => scatter(TRIANGLE.corners, 1500, FIXED_SEED));
  const { wanted, shown } = useRounds();
  const hasJumped = wanted.value === 1;
  const status = hasJumped
    ? 'Three half-size copies. None of them covers the middle.'
    : 'The cloud fills the whole triangle.';

  return (
    <Figure
      name="all-three-moves"
      description={`A cloud of dots. ${status}`}
      beats={stepThrough(wanted, [1])}
      status={status}
      controls={
        <div class="control-row">
          <Button isPrimary onPress={() => (wanted.value = 1 - wanted.value)}>
            {hasJumped ? 'Bring them back' : 'Jump toward all three'}
          </Button>
        </div>
      }
    >
      <CloudBoard cloud={cloud} rounds={shown} />
    </Figure>
  );
}
