import { expect, test } from 'vitest';
import { fitView, pointAt } from '../../src/board/view';

const UNIT = { left: 0, right: 1, bottom: 0, top: 1 };

test('fitView centers the bounds, undistorted, with y up', () => {
  const view = fitView(UNIT, { width: 400, height: 220, scale: 1 }, 10);
  expect(view.toScreen({ x: 0, y: 0 })).toEqual({ x: 100, y: 210 });
  expect(view.toScreen({ x: 1, y: 1 })).toEqual({ x: 300, y: 10 });
  expect(view.toBoard({ x: 200, y: 110 })).toEqual({ x: 0.5, y: 0.5 });
});

test('pointAt keeps a pointer that has left the board on it', () => {
  const view = fitView(UNIT, { width: 100, height: 100, scale: 1 }, 0);
  expect(pointAt(view, { x: -50, y: 50 }, 25)).toEqual({ x: 0.25, y: 0.5 });
});
