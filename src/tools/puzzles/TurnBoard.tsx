import type { ReadonlySignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { PictureBoard } from '../../board/boards/PictureBoard';
import { Copies } from '../../board/layers/Copies';
import type { Bounds } from '../../engine';
import { frameAt } from '../../model/film';
import { gameOfPolygon, type PolygonDesign } from '../../model/setup';
import { byVertex } from '../../render/dots';

const DOTS = 200_000;

/** Pixels: room for half a chip. */
const MARGIN = 18;

interface Props {
  readonly title: string;
  readonly design: PolygonDesign;
  /** From 0 to 1, for a film. */
  readonly time: ReadonlySignal<number>;
  readonly bounds: Bounds;
  readonly hasOutlines: boolean;
}

export function TurnBoard({ design, time, hasOutlines, ...board }: Props): VNode {
  const game = useMemo(() => gameOfPolygon(frameAt(design, time.value)), [design, time.value]);
  return (
    <PictureBoard
      {...board}
      game={game}
      count={DOTS}
      margin={MARGIN}
      coloring={byVertex(game.moves.length)}
      chips="on"
      isThumbnail
    >
      {hasOutlines && <Copies game={game} look="outlined" />}
    </PictureBoard>
  );
}
