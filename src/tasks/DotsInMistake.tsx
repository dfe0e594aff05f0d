import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Marker } from '../board/layers/Marker';
import { isInside, listDots, type DotSource, type Point } from '../engine';
import type { Tile } from './CellLabels';

/** Of the picture's dots, those that are searched for the ones in a wrongly shaded tile. */
const SAMPLE = 2500;
/** Enough to show that dots land there, and too few to show where. */
const MOST_SHOWN = 12;

interface Props {
  readonly source: DotSource;
  readonly tile: Tile;
}

/** Some dots that land in a tile. They are sought after the reply has shown, which cannot wait. */
export function DotsInMistake({ source, tile }: Props): VNode {
  const [dots, setDots] = useState<readonly Point[]>([]);
  useEffect(() => {
    const inside = listDots(source, SAMPLE).filter((dot) => isInside(dot, tile.shape));
    setDots(inside.slice(0, MOST_SHOWN));
  }, [source, tile]);
  return (
    <>
      {dots.map((dot, i) => (
        <Marker key={i} at={dot} kind="mark" radius={1.75} />
      ))}
    </>
  );
}
