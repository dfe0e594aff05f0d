import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Dots, Surface } from '../render/dots';
import { Painter } from '../render/painter';
import { theme } from '../state/theme';
import { useFigure } from './figure-context';
import { useView, type View } from './view';

export function DotCanvas({ dots }: { readonly dots: Dots }): VNode {
  const view = useView();
  const figure = useFigure();
  const canvas = useRef<HTMLCanvasElement>(null);
  const painter = useRef<Painter>();

  useLayoutEffect(() => {
    const created = new Painter(canvas.current!, (progress) => figure.report(canvas, progress));
    painter.current = created;
    const unsubscribe = figure.isOnScreen.subscribe((isOnScreen) => created.setAwake(isOnScreen));
    return () => {
      unsubscribe();
      created.setAwake(false);
      created.release();
      figure.report(canvas, undefined);
    };
  }, []);

  useLayoutEffect(() => {
    painter.current!.show(dots, surfaceOf(view));
  }, [dots, view, theme.value]);

  return <canvas ref={canvas} aria-hidden="true" />;
}

export function surfaceOf({ width, height, visible }: View): Surface {
  return {
    width: Math.ceil(width * devicePixelRatio),
    height: Math.ceil(height * devicePixelRatio),
    pixelRatio: devicePixelRatio,
    bounds: visible,
  };
}
