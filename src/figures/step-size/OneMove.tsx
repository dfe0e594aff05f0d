import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { Board } from '../../board/Board';
import { Figure } from '../../board/Figure';
import { Label, Marker } from '../../board/layers/Marker';
import { Move } from '../../board/layers/Move';
import { Vertices } from '../../board/layers/Polygon';
import { RSlider } from '../../controls/RSlider';
import { applyMove, between, polygonGame } from '../../engine';
import { dotColor } from '../../render/palette';
import { stepThrough } from '../../state/beats';
import { formatPercent } from '../../words/numbers';

const START = { x: 0, y: 0 };
const VERTEX = { x: 1, y: 0 };
const BOUNDS = { left: -0.06, right: 1.06, bottom: -0.1, top: 0.1 };

export function OneMove(): VNode {
  const r = useSignal(0.5);
  const game = polygonGame([VERTEX], { r: r.value });
  const landing = applyMove(game.moves[0]!, START);
  const [jumped, remaining] = [formatPercent(1 - r.value), formatPercent(r.value)];

  return (
    <Figure
      name="one-move"
      description={`One jump toward A. The dot covers ${jumped} of the way, and ${remaining} remains.`}
      beats={stepThrough(r, [0.25, 0.75, 0.375])}
      status={describeJump(r.value)}
      controls={<RSlider r={r} min={0} max={1} step={0.005} />}
    >
      <Board bounds={BOUNDS}>
        <Vertices game={game} place="on" />
        <Move from={START} to={landing} vertex={VERTEX} color={dotColor(0, 1)} />
        {r.value < 1 && <Marker at={START} kind="start" />}
        <Label at={START} dy={-32}>
          start
        </Label>
        <Label at={between(START, landing, 0.5)} dy={34}>{`jumps ${jumped}`}</Label>
        <Label
          at={between(landing, VERTEX, 0.5)}
          dy={-34}
          look="strong"
        >{`remains ${remaining}`}</Label>
      </Board>
    </Figure>
  );
}

function describeJump(r: number): string {
  if (r === 0) return 'Nothing remains: the dot lands on the vertex.';
  if (r === 1) return 'Everything remains: the dot does not move.';
  if (r === 0.5) return 'This is the halfway jump.';
  return r < 0.5 ? 'A small r is a long jump.' : 'A large r is a short jump.';
}
