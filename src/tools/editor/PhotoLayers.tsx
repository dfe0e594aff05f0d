import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { surfaceOf } from '../../board/DotCanvas';
import { useView } from '../../board/view';
import { compose, IDENTITY, type AffineMap, type Bounds } from '../../engine';
import type { MapDesign } from '../../model/setup';
import { fitCanvas } from '../../render/dots';
import type { Studio } from '../studio/studio';
import { bySize } from './edits';
import type { Photo } from './photo';
import { intoFrame } from './tracing';
import './PhotoLayers.css';

const ONCE = [IDENTITY];

/** Enough to see the whole, and one copy, through another. */
const COPY_OPACITY = 0.5;

interface Props {
  readonly studio: Studio<MapDesign>;
  readonly photo: Photo;
  readonly hasCopies: boolean;
}

/** The photo in the frame, and each map's copy of it. A drag redraws only the copies. */
export function PhotoLayers({ studio, photo, hasCopies }: Props): VNode {
  const design = studio.design.value;
  const { frame, maps } = design;
  const piled = bySize(design).map((index) => maps[index]!);
  return (
    <div class="photo-layers" data-under-dots={studio.playback.count.value > 0 || undefined}>
      <Copies image={photo.whole} frame={frame} maps={ONCE} opacity={1} />
      {hasCopies && <Copies image={photo.copy} frame={frame} maps={piled} opacity={COPY_OPACITY} />}
    </div>
  );
}

interface CopiesProps {
  readonly image: HTMLCanvasElement;
  readonly frame: Bounds;
  readonly maps: readonly AffineMap[];
  readonly opacity: number;
}

function Copies({ image, frame, maps, opacity }: CopiesProps): VNode {
  const view = useView();
  const canvas = useRef<HTMLCanvasElement>(null);

  useLayoutEffect(() => {
    const surface = surfaceOf(view);
    const { width, height, bounds } = surface;
    const scale = width / (bounds.right - bounds.left);
    const ontoCanvas: AffineMap = [scale, 0, 0, -scale, -scale * bounds.left, scale * bounds.top];
    const context = canvas.current!.getContext('2d')!;
    fitCanvas(context, surface);
    context.resetTransform();
    context.clearRect(0, 0, width, height);
    context.globalAlpha = opacity;
    for (const map of maps) {
      const [a, b, c, d, e, f] = [ontoCanvas, map, intoFrame(image, frame)].reduce(compose);
      // A canvas lists a matrix by columns.
      context.setTransform(a, c, b, d, e, f);
      context.drawImage(image, 0, 0);
    }
  }, [image, frame, maps, opacity, view]);

  return <canvas ref={canvas} aria-hidden="true" />;
}
