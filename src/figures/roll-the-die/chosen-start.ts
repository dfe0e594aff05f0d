import { signal } from '@preact/signals';
import type { Point } from '../../engine';

/** Where the reader put the start in the first step. The later steps begin there too. */
export const chosenStart = signal<Point>({ x: -0.15, y: -0.05 });
