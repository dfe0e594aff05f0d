import { readDots, rollsOf, type Batch } from '../engine';
import { fitCanvas, type Dots, type Surface } from './dots';
import type { PictureSpec } from './pixel-counts';
import type { Rgb } from './rgb-colors';

/** CSS pixels, on a board at least FULL_BOARD wide; smaller boards get smaller dots. */
const LARGEST_RADIUS = 4.2;
const FULL_BOARD = 420;
/** CSS pixels. */
const SMALLEST_RADIUS = 1.05;
const FEW_DOTS = 10;
/** More than this cannot be redrawn in a frame on a slow laptop. */
const MOST_DISCS = 3000;
const PIXELS_PER_DISC = 80;

/** Up to this many dots are drawn one by one. Beyond it they are counted into pixels. */
export function mostDiscs({ width, height }: Surface): number {
  return Math.min(MOST_DISCS, Math.max(10 * FEW_DOTS, (width * height) / PIXELS_PER_DISC));
}

/** Device pixels. Shrinks as dots multiply, down to the smallest at `mostDiscs`. */
export function discRadius(count: number, surface: Surface): number {
  const { width, height, pixelRatio } = surface;
  const boardShare = Math.min(1, Math.min(width, height) / pixelRatio / FULL_BOARD);
  const largest = LARGEST_RADIUS * pixelRatio * Math.sqrt(boardShare);
  const crowding =
    Math.log(Math.max(1, count / FEW_DOTS)) / Math.log(mostDiscs(surface) / FEW_DOTS);
  return largest * ((SMALLEST_RADIUS * pixelRatio) / largest) ** (Math.min(1, crowding) ** 1.6);
}

export function drawDiscs(
  context: CanvasRenderingContext2D,
  { source, count }: Dots,
  { surface, colors }: PictureSpec,
): void {
  const { width, height, bounds } = surface;
  const scale = width / (bounds.right - bounds.left);
  const radius = discRadius(count, surface) * Math.sqrt(colors.boldness);

  // One color at a time, because changing the fill costs more than drawing a dot.
  const drawColor = (batch: Batch, color: Rgb): void => {
    const rolls = rollsOf(batch, colors.rollsBack);
    context.fillStyle = `rgb(${color.join()})`;
    for (let i = 0; i < batch.length; i++) {
      if ((colors.byMove[rolls[i]!] ?? colors.plain) !== color) continue;

      const x = (batch.xs[i]! - bounds.left) * scale;
      drawDisc(context, x, (bounds.top - batch.ys[i]!) * scale, radius);
    }
  };

  fitCanvas(context, surface);
  context.clearRect(0, 0, width, height);
  // A game that cannot be played has no dots, and must not be started.
  if (count === 0) return;
  readDots(source(), count, (batch) => {
    for (const color of new Set([colors.plain, ...colors.byMove])) drawColor(batch, color);
  });
}

export function drawDisc(
  context: CanvasRenderingContext2D,
  x: number,
  y: number,
  radius: number,
): void {
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  context.fill();
}
