import * as say from '@words/task-copies';
import type { ComponentChildren, VNode } from 'preact';
import { Button } from '../../controls/Button';
import { Chip } from '../../controls/Chip';
import { Choice } from '../../controls/Choice';
import type { Attempt } from '../task';
import { heldIn, relay } from './hand';
import type { Freedom, Pieces } from './pieces';
import './PieceControls.css';

type Props = Attempt<Pieces> & Freedom & { readonly children?: ComponentChildren };

export function PieceControls({ turnStep, canFlip, children, ...attempt }: Props): VNode {
  const { answer, cursor } = attempt;
  const held = heldIn(attempt);
  const { turn, isFlipped } = answer[held]!;
  const turnBy = (angle: number) => () => relay(attempt, held, { turn: turn + angle });
  const options = answer.map((_, value) => ({
    value,
    label: <Chip vertex={value} vertexCount={answer.length} />,
  }));
  return (
    <div class="control-row piece-controls">
      <Choice label={say.held} options={options} value={cursor} />
      {turnStep && (
        <span class="piece-turns">
          <Button label={say.turnLeft} onPress={turnBy(turnStep)}>
            ↺
          </Button>
          <Button label={say.turnRight} onPress={turnBy(-turnStep)}>
            ↻
          </Button>
        </span>
      )}
      {canFlip && (
        <Button onPress={() => relay(attempt, held, { isFlipped: !isFlipped })}>{say.flip}</Button>
      )}
      {children}
    </div>
  );
}
