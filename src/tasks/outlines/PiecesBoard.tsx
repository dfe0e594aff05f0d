import * as say from '@words/task-copies';
import { range, sort } from 'd3-array';
import type { ComponentChildren, VNode } from 'preact';
import { Board, type BoardProps } from '../../board/Board';
import { Badge, copyBadgeRadius } from '../../board/layers/Badge';
import { Shapes } from '../../board/layers/Shapes';
import { NextFrame } from '../../board/NextFrame';
import { useView } from '../../board/view';
import { applyMap, areaOf, boundsOf, isInside, type AffineMap, type Point } from '../../engine';
import type { Leaf } from '../../model/leaves';
import type { Dots } from '../../render/dots';
import { dotColor } from '../../render/palette';
import { letterOf } from '../../words/names';
import { CoordinateHandle } from '../CoordinateHandle';
import type { Coordinates } from '../coordinates';
import type { Attempt } from '../task';
import { useFallingDots } from '../use-falling-dots';
import { CarriedPicture } from './CarriedPicture';
import { heldIn, relay } from './hand';
import { PieceBody } from './PieceBody';
import type { Pieces } from './pieces';
import { Veins } from './Veins';

export interface Table {
  /** One for each outline. */
  readonly maps: readonly AffineMap[];
  /** The outline of the whole, which is convex. */
  readonly shape: readonly Point[];
  /** What each outline looks like, if not like `shape`: an edge within it, and lines on that. */
  readonly drawing?: Pick<Leaf, 'edge' | 'veins'>;
  readonly coordinates: Coordinates;
  readonly board: Pick<BoardProps, 'bounds' | 'margin'>;
  /** They fall after a right answer, and bear it out. */
  readonly dots: Omit<Dots, 'count'>;
  /** How many fall. As many as the picture has, unless given. */
  readonly fallen?: number;
  /** What shows until then, if the copies are to be found in a picture. */
  readonly picture?: Dots;
  /** Some dots of that picture, for each outline to carry a copy of. */
  readonly sample?: readonly Point[];
  readonly isLaidInTurn?: boolean;
  /** Drawn under the outlines. */
  readonly under?: ComponentChildren;
  /** Drawn on the copies once they are found. */
  readonly found?: ComponentChildren;
}

interface Props {
  readonly table: Table;
  readonly attempt: Attempt<Pieces>;
  /** The map that each outline stands for. */
  readonly laid: readonly AffineMap[];
  /** For each outline, the copy that it covers, or −1. */
  readonly covered: readonly number[];
}

export function PiecesBoard({ table, attempt, laid, covered }: Props): VNode {
  const { maps, shape, drawing, picture, sample, coordinates } = table;
  const { answer, cursor, isDone, isWrong } = attempt;
  const count = useFallingDots(isDone, table.fallen ?? picture?.count);
  const held = heldIn(attempt);
  // An outline that lies near enough settles on its copy.
  const outlines = laid.map((map, i) =>
    shape.map((point) => applyMap(isDone ? maps[covered[i]!]! : map, point)),
  );
  const largestFirst = sort(range(answer.length), (i) => -Math.round(1000 * areaOf(maps[i]!)));
  // A drawing's many edges would hide the dots.
  const shownOutlines = drawing && isDone && !attempt.isOnPaper ? [] : largestFirst;

  // Off the whole there is no copy, so an outline there is only waiting.
  const waitingAt = (at: Point): number[] =>
    isInside(at, shape)
      ? []
      : largestFirst.filter((i) => areaOf(maps[i]!) > 0 && isInside(at, outlines[i]!));
  const pick = (at: Point): void => {
    const tapped = waitingAt(at).at(-1);
    if (tapped === undefined) relay(attempt, held, { at });
    // An outline that cannot turn is finished once it lies, so the next tap lays the next.
    cursor.value = tapped ?? (table.isLaidInTurn ? (held + 1) % answer.length : held);
  };
  // In a pile, all the outlines' pictures at once would be a blur.
  const isInPile = (i: number): boolean => waitingAt(answer[i]!.at).some((other) => other !== i);

  return (
    <Board
      {...table.board}
      // A worksheet has no outlines, so it needs no room for them to wait in.
      bounds={
        answer.length > 0 && !(drawing && attempt.isOnPaper) ? table.board.bounds : boundsOf(shape)
      }
      dots={picture && !isDone ? picture : { ...table.dots, count }}
      onPick={isDone ? undefined : pick}
      overlay={answer.map(({ at }, i) => (
        <CoordinateHandle
          key={i}
          label={say.outline({ letter: letterOf(i) })}
          coordinates={coordinates}
          at={at}
          look={i === held && !isDone ? undefined : 'quiet'}
          onHold={(isHeld) => isHeld && (cursor.value = i)}
          onMove={(to) => relay(attempt, i, { at: to })}
        />
      ))}
    >
      {table.under}
      {shownOutlines.map((i) => {
        const outline = drawing?.edge.map((point) => applyMap(laid[i]!, point)) ?? outlines[i]!;
        const color = dotColor(isDone ? covered[i]! : i, maps.length);
        return (
          <g key={i}>
            <Shapes
              shapes={[outline]}
              look={isDone || picture ? 'outlined' : 'tinted'}
              color={color}
            />
            {drawing && !isDone && <Veins veins={drawing.veins} map={laid[i]!} color={color} />}
            {sample && !isDone && (i === held || !isInPile(i)) && (
              <NextFrame>
                <CarriedPicture sample={sample} map={laid[i]!} color={color} />
              </NextFrame>
            )}
            {isWrong && covered[i] === -1 && <Shapes shapes={[outline]} look="miss" />}
            {!isDone && (
              <PieceBody
                outline={outline}
                at={answer[i]!.at}
                onMove={(at) => relay(attempt, i, { at })}
              />
            )}
          </g>
        );
      })}
      {isDone ? table.found : <Letters pieces={answer} />}
    </Board>
  );
}

function Letters({ pieces }: { readonly pieces: Pieces }): VNode {
  const view = useView();
  return (
    <>
      {pieces.map(({ at }, i) => (
        <Badge
          key={i}
          vertex={i}
          vertexCount={pieces.length}
          center={view.toScreen(at)}
          radius={copyBadgeRadius(view)}
        />
      ))}
    </>
  );
}
