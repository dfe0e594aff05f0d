import type { ReadonlySignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { pictureOf } from '../../board/boards/picture';
import { DotCanvas } from '../../board/DotCanvas';
import type { Game, Point } from '../../engine';
import { DEFAULTS } from '../../model/setup';
import { collageOf } from './collage';
import './TargetLayers.css';

interface Props {
  readonly target: Game;
  /** Dots of the target's picture. */
  readonly cloud: readonly Point[];
  /** The reader's. */
  readonly game: ReadonlySignal<Game>;
}

/** Each map's copy of the target, and the target over them. They stand in for the board's dots. */
export function TargetLayers({ target, cloud, game }: Props): VNode {
  const whole = useMemo(() => ({ source: pictureOf(target), count: DEFAULTS.dots }), [target]);
  const copies = useMemo(() => collageOf(cloud, game.value), [cloud, game.value]);
  return (
    <div class="target-layers">
      <DotCanvas dots={copies} />
      <DotCanvas dots={whole} />
    </div>
  );
}
