import type { VNode } from 'preact';
import type { Point } from '../../engine';
import { roughSpecks } from '../rough-paths';
import { useView } from '../view';
import './Specks.css';

interface Props {
  readonly points: readonly Point[];
  readonly color?: string;
}

/** A few thousand dots without a canvas. */
export function Specks({ points, color }: Props): VNode {
  const { toScreen, isAhead } = useView();
  const pixels = points.map(toScreen);
  const d = import.meta.env.SSR && isAhead ? roughSpecks(pixels) : specksAt(pixels);
  return <path class="specks" style={{ color }} d={d} />;
}

function specksAt(pixels: readonly Point[]): string {
  // A stroke of no length draws as its round cap.
  const strokes = new Set(pixels.map(({ x, y }) => `M${Math.round(x)} ${Math.round(y)}h0`));
  return [...strokes].join('');
}
