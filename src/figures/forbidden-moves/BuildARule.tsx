import { useComputed, useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { Figure } from '../../board/Figure';
import { Button } from '../../controls/Button';
import { RuleRing } from '../../controls/RuleRing';
import { hasEndlessGame, regularGame, type Offsets } from '../../engine';
import { byVertex } from '../../render/dots';
import { stepThrough } from '../../state/beats';
import { describeRule } from '../../words/rule-sentence';
import { PictureBoard } from '../parts/PictureBoard';

export function BuildARule(): VNode {
  const forbidden = useSignal<Offsets>([0]);
  const game = useComputed(() => regularGame(4, { rule: { forbid: [forbidden.value] } })).value;
  const isPlayable = hasEndlessGame(game);
  const sentence = describeRule(game.rule, 4);

  return (
    <Figure
      name="build-a-rule"
      description={`The picture of a square under this rule: ${sentence}`}
      beats={stepThrough(forbidden, [[], [1], [0, 1], [0, 2]])}
      status={sentence}
      problem={
        isPlayable
          ? undefined
          : 'Every vertex is forbidden, so the game is stuck after one move. Allow at least one offset.'
      }
      controls={
        <div class="control-row">
          <Button onPress={() => (forbidden.value = [])}>Allow everything</Button>
        </div>
      }
    >
      <PictureBoard game={game} coloring={byVertex(4)} {...(isPlayable ? {} : { count: 0 })} />
      <RuleRing
        n={4}
        from="last vertex"
        forbidden={forbidden.value}
        onChange={(offsets) => (forbidden.value = offsets)}
      />
    </Figure>
  );
}
