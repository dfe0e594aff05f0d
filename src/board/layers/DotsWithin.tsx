import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { isInside, listDots, type DotSource, type Point } from '../../engine';
import { Marker } from './Marker';

/** Of the picture's dots, those that are searched for the ones in the shape. */
const SAMPLE = 2500;
/** Enough to show that dots land there, and too few to show where. */
const MOST_SHOWN = 12;

interface Props {
  readonly source: DotSource;
  readonly shape: readonly Point[];
}

/** Some dots that land in a shape. They are sought after the next paint, so that no reply waits. */
export function DotsWithin({ source, shape }: Props): VNode {
  const [dots, setDots] = useState<readonly Point[]>([]);
  useEffect(() => {
    const inside = listDots(source, SAMPLE).filter((dot) => isInside(dot, shape));
    setDots(inside.slice(0, MOST_SHOWN));
  }, [source, shape]);
  return (
    <>
      {dots.map((dot, i) => (
        <Marker key={i} at={dot} kind="mark" radius={1.75} />
      ))}
    </>
  );
}
