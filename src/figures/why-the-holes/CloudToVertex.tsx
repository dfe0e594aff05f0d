import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { Figure } from '../../board/Figure';
import { Button } from '../../controls/Button';
import { scatter } from '../../engine';
import { FIXED_SEED } from '../../state/seed';
import { useOnce } from '../../state/use-once';
import { letterOf } from '../../words/names';
import { TRIANGLE } from '../parts/games';
import { VertexChoice } from '../parts/VertexChoice';
import { CloudBoard } from './CloudBoard';
import { useRounds } from './use-rounds';

export function CloudToVertex(): VNode {
  const cloud = useOnce(() => scatter(TRIANGLE.corners, 1500, FIXED_SEED));
  const { wanted, shown } = useRounds();
  const vertex = useSignal(0);
  const hasJumped = wanted.value === 1;
  const letter = letterOf(vertex.value);
  const status = hasJumped
    ? `The cloud is now a half-size triangle at ${letter}.`
    : 'The cloud fills the whole triangle.';

  return (
    <Figure
      name="cloud-to-vertex"
      description={`A cloud of dots. ${status}`}
      beats={{
        state: { wanted, vertex },
        play: [() => (wanted.value = 1), () => (vertex.value = 1), () => (vertex.value = 2)],
      }}
      status={status}
      isRevealed={hasJumped}
      controls={
        <div class="control-row">
          <Button isPrimary onPress={() => (wanted.value = 1 - wanted.value)}>
            {hasJumped ? 'Bring it back' : `Jump toward ${letter}`}
          </Button>
          <VertexChoice
            label="Toward"
            vertex={vertex.value}
            onChoose={(chosen) => (vertex.value = chosen)}
          />
        </div>
      }
    >
      <CloudBoard cloud={cloud} rounds={shown} moves={[vertex.value]} />
    </Figure>
  );
}
