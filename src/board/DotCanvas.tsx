import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Dots } from '../render/dots';
import { Painter } from '../render/painter';
import { theme } from '../state/theme';
import { useFigure } from './figure-context';
import type { View } from './view';

interface Props {
  readonly dots: Dots;
  /** None until the board has been measured. */
  readonly view: View | undefined;
}

export function DotCanvas({ dots, view }: Props): VNode {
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
    if (!view) return;
    painter.current!.show(dots, {
      width: Math.ceil(view.width * devicePixelRatio),
      height: Math.ceil(view.height * devicePixelRatio),
      pixelRatio: devicePixelRatio,
      bounds: view.visible,
    });
  }, [dots, view, theme.value]);

  return <canvas ref={canvas} aria-hidden="true" />;
}
