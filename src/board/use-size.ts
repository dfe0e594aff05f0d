import type { RefObject } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Size } from './view';

/** Pixels. */
const USUAL_FONT_SIZE = 16;

/** An element's size; none on the server, or while the element has never had any. */
export function useSize(element: RefObject<Element>): Size | undefined {
  const [size, setSize] = useState<Size>();
  useLayoutEffect(() => {
    const measure = ({ width, height }: DOMRectReadOnly): void => {
      const scale =
        parseFloat(getComputedStyle(document.documentElement).fontSize) / USUAL_FONT_SIZE;
      if (width < 1 || height < 1) return;
      setSize((old) =>
        old?.width === width && old.height === height && old.scale === scale
          ? old
          : { width, height, scale },
      );
    };
    // An observer reports at the next frame, and neither a click nor printing waits for that.
    measure(element.current!.getBoundingClientRect());
    const observer = new ResizeObserver((entries) => measure(entries.at(-1)!.contentRect));
    observer.observe(element.current!);
    return () => observer.disconnect();
  }, []);
  return size;
}
