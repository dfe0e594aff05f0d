import { boundsOf, type Point } from '../../engine';
import type { Leaf } from '../../model/leaves';
import { canvasLike, photoOf, WHOLE_SIDE, type Photo } from './photo';

/** Like a photo's, these are the same in every theme. */
const COLORS = { foot: '#4f8f3c', tip: '#9cc455', edge: '#2f6128', veins: '#e6f2c4' };

/** In the leaf's units. */
const BORDER = 0.02;
const LINE = 0.007;

/** One of our own leaves, as if it had been photographed. */
export function drawLeaf({ edge, veins }: Leaf): Photo {
  const { left, right, bottom, top } = boundsOf([...edge, ...veins.flat()]);
  const sides = { width: right - left + 2 * BORDER, height: top - bottom + 2 * BORDER };
  const context = canvasLike(sides, WHOLE_SIDE);
  const scale = context.canvas.width / sides.width;
  context.setTransform(scale, 0, 0, -scale, (BORDER - left) * scale, (top + BORDER) * scale);
  Object.assign(context, { lineCap: 'round', lineJoin: 'round', strokeStyle: COLORS.edge });

  const blade = pathOf([[...edge, edge[0]!]]);
  const green = context.createLinearGradient(0, bottom, 0, top);
  green.addColorStop(0, COLORS.foot);
  green.addColorStop(1, COLORS.tip);
  context.lineWidth = 2.5 * LINE;
  context.stroke(pathOf(veins.slice(0, 1)));
  context.fillStyle = green;
  context.fill(blade);
  context.lineWidth = LINE;
  context.stroke(blade);
  context.clip(blade);
  context.strokeStyle = COLORS.veins;
  context.stroke(pathOf(veins));
  return photoOf(context.canvas, sides);
}

function pathOf(lines: readonly (readonly Point[])[]): Path2D {
  return new Path2D(
    lines.map((line) => `M${line.map(({ x, y }) => `${x} ${y}`).join('L')}`).join(''),
  );
}
