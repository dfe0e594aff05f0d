import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { pictureOf } from '../../board/boards/picture';
import { Shapes } from '../../board/layers/Shapes';
import { Specks } from '../../board/layers/Specks';
import { applyMap, hullOf, mapGame } from '../../engine';
import { byVertex } from '../../render/dots';
import type { Attempt } from '../task';
import type { Collage } from './collage';
import type { Pieces } from './pieces';
import { PiecesBoard, type Table } from './PiecesBoard';
import { Veins } from './Veins';
import './LeafBoard.css';

/** Enough dots to fill the leaf out to its teeth. */
const FALLEN = 200_000;

interface Props extends Pick<Table, 'coordinates' | 'board'> {
  readonly collage: Collage;
  readonly attempt: Attempt<Pieces>;
  /** A place to draw dashed. */
  readonly pointedOut: number | undefined;
}

/** A leaf and its copies. The dots that fall at the end come from the reader's own maps. */
export function LeafBoard({ collage, attempt, pointedOut, ...table }: Props): VNode {
  const { edge, veins } = collage;
  const { isDone, isWrong, isOnPaper } = attempt;
  const pieces = collage.settled(attempt.answer);
  const maps = collage.mapsOf(pieces);
  // Until the dots fall their game does not matter, and a new one would restart the canvas.
  const played = isDone ? maps : collage.mapsOf(collage.places);
  const dots = useMemo(
    () => ({ source: pictureOf(mapGame(played)), coloring: byVertex(played.length) }),
    [played.join()],
  );
  const dashed = collage
    .mapsOf(collage.places)
    .filter((_, place) => place === pointedOut)
    .map((map) => edge.map((point) => applyMap(map, point)));
  const under = (
    <>
      {!isDone && <Shapes shapes={[edge]} look="backdrop" />}
      <Shapes shapes={[edge]} look="parts" />
      {!isDone && <Veins veins={veins} color="var(--edge)" />}
      <g class="leaf-advice">
        {isWrong && <Specks points={collage.coverOf(pieces).bare} color="var(--problem)" />}
        <Shapes shapes={dashed} look="outlined" color="var(--ink)" />
      </g>
    </>
  );
  return (
    <PiecesBoard
      table={{
        ...table,
        maps,
        shape: hullOf([...edge, ...veins[0]!]),
        drawing: collage,
        dots,
        fallen: isOnPaper ? 0 : FALLEN,
        under,
      }}
      attempt={{ ...attempt, isWrong: false }}
      laid={maps}
      covered={maps.map((_, i) => i)}
    />
  );
}
