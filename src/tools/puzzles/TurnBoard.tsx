import type { ReadonlySignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { PictureBoard } from '../../board/boards/PictureBoard';
import { Badge } from '../../board/layers/Badge';
import { Copies } from '../../board/layers/Copies';
import { useView, type Size } from '../../board/view';
import { boundsOf, cornersOf, type Bounds, type Point } from '../../engine';
import { frameAt } from '../../model/film';
import { gameOfPolygon, type PolygonDesign } from '../../model/setup';
import { byVertex } from '../../render/dots';

const DOTS = 200_000;

/** A chip's radius, in pixels. */
const CHIP = { least: 8, most: 14 };

/** Pixels: a chip, and air between it and the border or the title. A phone has little to spare. */
const marginOf = ({ width }: Size): number => (width < 260 ? CHIP.least + 4 : 2 * CHIP.most);

interface Props {
  readonly title: string;
  readonly design: PolygonDesign;
  /** From 0 to 1, for a film. */
  readonly time: ReadonlySignal<number>;
  readonly bounds: Bounds;
  readonly hasOutlines: boolean;
}

/** Board units from the center. A phone shows a film only so far out, or the triangle would be a speck. */
const PHONE_REACH = 1.7;

export function TurnBoard({ design, time, hasOutlines, bounds, title }: Props): VNode {
  const game = useMemo(() => gameOfPolygon(frameAt(design, time.value)), [design, time.value]);
  const isCropped = design.film && matchMedia('(max-width: 31.5rem)').matches;
  return (
    <PictureBoard
      title={title}
      bounds={isCropped ? boundsOf(cornersOf(bounds).map(withinReach)) : bounds}
      game={game}
      count={DOTS}
      margin={marginOf}
      coloring={byVertex(game.moves.length)}
      chips="none"
      isThumbnail
    >
      {hasOutlines && <Copies game={game} look="outlined" />}
      <SmallChips vertices={game.vertices} />
    </PictureBoard>
  );
}

function withinReach({ x, y }: Point): Point {
  const within = (value: number): number => Math.max(-PHONE_REACH, Math.min(PHONE_REACH, value));
  return { x: within(x), y: within(y) };
}

/** They shrink with the triangle, which a picture that reaches far leaves small. */
function SmallChips({ vertices }: { readonly vertices: readonly Point[] }): VNode {
  const { toScreen, pixelsPerUnit, scale } = useView();
  const radius = Math.max(CHIP.least * scale, Math.min(CHIP.most * scale, pixelsPerUnit / 7));
  return (
    <g class="vertices">
      {vertices.map((point, vertex) => (
        <Badge
          key={vertex}
          vertex={vertex}
          vertexCount={vertices.length}
          center={toScreen(point)}
          radius={radius}
        />
      ))}
    </g>
  );
}
