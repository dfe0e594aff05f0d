import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { Specks } from '../../board/layers/Specks';
import { useView } from '../../board/view';
import { applyMap, areaOf, type AffineMap, type Point } from '../../engine';

interface Props {
  readonly sample: readonly Point[];
  readonly map: AffineMap;
  readonly color: string;
}

/** An outline's copy of the picture. It is drawn once for each turn, and a drag only moves it. */
export function CarriedPicture({ sample, map: [a, b, c, d, e, f], color }: Props): VNode {
  const { pixelsPerUnit } = useView();
  const specks = useMemo(() => {
    const unmoved: AffineMap = [a, b, c, d, 0, 0];
    // A smaller copy gets fewer dots, so that the picture under it still shows.
    const count = sample.length * Math.sqrt(areaOf(unmoved));
    const points = sample.slice(0, count).map((point) => applyMap(unmoved, point));
    return <Specks points={points} color={color} />;
  }, [sample, a, b, c, d, color]);
  const [across, down] = [e, -f].map((shift) => Math.round(shift * pixelsPerUnit));
  return <g transform={`translate(${across!} ${down!})`}>{specks}</g>;
}
