import * as say from '@words/png';
import { listDots, type HitSummary } from '../engine';
import { BadInput } from '../notation/bad-input';
import { sentences } from '../words/sentences';
import { Counting } from './counting';
import { cropToDots } from './crop';
import { drawDiscs, mostDiscs } from './discs';
import type { Dots, Surface } from './dots';
import { runJob, takeSteps, type JobMonitor } from './frame-budget';
import type { CountBuffers } from './pixel-counts';
import { drawPixels } from './pixels';
import { rgbColorsOf, rgbOf } from './rgb-colors';
import { sharedPool } from './worker-pool';

export const LARGEST_SIDE = 8192;

/** iOS 16 and 17 allow a canvas the area of a square with this side, in pixels. */
const SAFE_SIDE = 4096;

/** A large picture is made in strips of this many pixels, which bounds its memory. */
const STRIP_PIXELS = 2 ** 22;

/** A larger picture gets more dots to stay as full as the screen, but no more than this. */
const MOST_EXTRA_DOTS = 1e8;

export interface Picture {
  readonly dots: Dots;
  readonly surface: Surface;
}

/** The same picture without the blank board around it, and with its longer side `side` pixels long. */
export function enlarge({ dots, surface: board }: Picture, side: number): Picture {
  const surface = cropToDots(board, dots);
  const scale = side / Math.max(surface.width, surface.height);
  const [width, height] = [surface.width, surface.height].map((length) =>
    Math.max(1, Math.round(length * scale)),
  );
  const wanted = Math.min(MOST_EXTRA_DOTS, Math.round(dots.count * scale ** 2));
  return {
    dots: {
      ...dots,
      count: dots.count <= mostDiscs(board) ? dots.count : Math.max(dots.count, wanted),
    },
    surface: { ...surface, width: width!, height: height!, pixelRatio: surface.pixelRatio * scale },
  };
}

export async function makePng(picture: Picture, monitor: JobMonitor): Promise<Blob> {
  const { dots, surface } = picture;
  const context = canvasOf(surface);
  if (dots.count <= mostDiscs(surface))
    drawDiscs(context, dots, { surface, colors: rgbColorsOf(dots) });
  else await drawStrips(context, picture, monitor);
  context.globalCompositeOperation = 'destination-over';
  context.fillStyle = `rgb(${rgbOf('var(--board)').join()})`;
  context.fillRect(0, 0, surface.width, surface.height);
  const png = await new Promise<Blob | null>((resolve) => context.canvas.toBlob(resolve));
  monitor.signal.throwIfAborted();
  if (!png) throw tooLarge(surface);
  return png;
}

function tooLarge({ width, height }: Surface): BadInput {
  const advice =
    width * height > SAFE_SIDE ** 2 ? say.trySide({ side: String(SAFE_SIDE) }) : say.trySmaller;
  return new BadInput(sentences(say.tooLarge, advice));
}

function canvasOf(surface: Surface): CanvasRenderingContext2D {
  const { width, height } = surface;
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext(
    '2d',
  );
  if (!context || !keepsPixel(context, width - 1, height - 1)) throw tooLarge(surface);
  return context;
}

/** A canvas beyond the browser's limit still gives a context, which drops all that is drawn. */
function keepsPixel(context: CanvasRenderingContext2D, x: number, y: number): boolean {
  try {
    context.fillRect(x, y, 1, 1);
    const opacity = context.getImageData(x, y, 1, 1).data[3];
    context.clearRect(x, y, 1, 1);
    return opacity !== 0;
  } catch {
    return false;
  }
}

async function drawStrips(
  context: CanvasRenderingContext2D,
  { dots, surface }: Picture,
  { signal, onProgress }: JobMonitor,
): Promise<void> {
  const strips = stripsOf(surface, dots);
  const scratch = canvasOf(strips[0]!.surface);
  const image = new ImageData(scratch.canvas.width, scratch.canvas.height);
  let summary: HitSummary | undefined;
  let used: CountBuffers | undefined;
  for (const [done, strip] of strips.entries()) {
    const spec = {
      surface: strip.surface,
      colors: rgbColorsOf(dots),
      pixels: surface.width * surface.height,
    };
    const counting = new Counting(dots, spec, sharedPool, used);
    await runJob((deadline) => {
      counting.advance(dots.count, deadline);
      onProgress((done + counting.counted / dots.count) / strips.length);
      return counting.counted === dots.count;
    }, signal).finally(() => counting.cancel());
    // The busiest strip comes first and sets the tone for all, so that no seam shows.
    summary ??= scaledUp(counting.counts.grid.summarize(), dots.count);
    const drawing = drawPixels(scratch, counting.counts, summary, image);
    await runJob((deadline) => takeSteps(drawing, deadline), signal);
    context.drawImage(scratch.canvas, 0, strip.top);
    used = counting.counts.buffers;
  }
}

function scaledUp({ total, most, cellsHit }: HitSummary, count: number): HitSummary {
  return { total: count, most, cellsHit: (cellsHit * count) / Math.max(1, total) };
}

function stripsOf(surface: Surface, { source }: Dots): { top: number; surface: Surface }[] {
  const { width, bounds } = surface;
  const count = Math.ceil((width * surface.height) / STRIP_PIXELS);
  const height = Math.ceil(surface.height / count);
  const yAt = (row: number): number =>
    bounds.top - (row / surface.height) * (bounds.top - bounds.bottom);
  const sample = listDots(source, 2000).filter(({ x }) => x >= bounds.left && x <= bounds.right);
  const strips = Array.from({ length: count }, (_, i) => {
    const [top, bottom] = [yAt(i * height), yAt((i + 1) * height)];
    const busyness = sample.filter(({ y }) => y <= top && y > bottom).length;
    return {
      top: i * height,
      busyness,
      surface: { ...surface, height, bounds: { ...bounds, top, bottom } },
    };
  });
  return strips.sort((a, b) => b.busyness - a.busyness);
}
