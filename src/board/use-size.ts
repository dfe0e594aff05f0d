import type { RefObject } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Size } from './view';

/** Pixels. */
const USUAL_FONT_SIZE = 16;

/** An element's size; none on the server, or while the element has never had any. */
export function useSize(element: RefObject<Element>): Size | undefined {
  const [size, setSize] = useState<Size>();
  useLayoutEffect(() => {
    const observer = new ResizeObserver((entries) => {
      const { width, height } = entries.at(-1)!.contentRect;
      const scale =
        parseFloat(getComputedStyle(document.documentElement).fontSize) / USUAL_FONT_SIZE;
      if (width >= 1 && height >= 1) setSize({ width, height, scale });
    });
    observer.observe(element.current!);
    return () => observer.disconnect();
  }, []);
  return size;
}
