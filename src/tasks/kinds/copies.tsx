import * as say from '@words/task-copies';
import { range, sort } from 'd3-array';
import {
  areaOf,
  boundsOf,
  centerOf,
  compose,
  cornersOf,
  distance,
  IDENTITY,
  towardVertex,
  type AffineMap,
  type Point,
} from '../../engine';
import { letterOf } from '../../words/names';
import { sentences } from '../../words/sentences';
import { piecesAsText } from '../outlines/piece-text';
import { PieceControls } from '../outlines/PieceControls';
import {
  agreeOn,
  mapOfPiece,
  pieceOf,
  type Freedom,
  type Piece,
  type Pieces,
} from '../outlines/pieces';
import { PiecesBoard, type Table } from '../outlines/PiecesBoard';
import type { Slip, Task, Telling } from '../task';

/** In coordinates, which run to 100. */
const NEAR_ENOUGH = 5;

/** The least that is wrong with an outline. `way` says how to mend one that is near, or needs a turn. */
interface Fault {
  readonly fault: 'place' | 'near' | 'turn' | 'flip';
  readonly way: 'left' | 'right' | 'up' | 'down' | 'none';
}

interface Spec extends Telling, Table, Freedom {
  /** The point of the whole by which an outline is held. The shape's center unless given. */
  readonly pivot?: Point;
  /** The turns and flips that leave the picture as it is, so that no one could tell them. */
  readonly symmetries?: readonly AffineMap[];
  /** Where the outlines wait. */
  readonly homes: readonly Point[];
  /** Why an outline belongs where it does. */
  readonly why: (copy: number) => string;
  /** Besides a missed turn or flip, which the kind knows by itself. */
  readonly slips?: readonly Slip<Pieces>[];
}

/** The reader lays outlines on the copies. Two of one size may change places. */
export function copiesTask(spec: Spec): Task<Pieces> {
  const { question, scene, hint, reason, maps, shape, coordinates, turnStep, canFlip } = spec;
  const { pivot = centerOf(shape), symmetries = [IDENTITY] } = spec;
  const reach = NEAR_ENOUGH * coordinates.unit;
  const solution = maps.map((map) => pieceOf(map, pivot));
  const start = spec.homes.map((at, i) => ({
    at,
    // As nearly upright as lets whole presses bring it to its copy's angle, in degrees as they are written.
    turn: turnStep
      ? Math.round(solution[i]!.turn - turnStep * Math.round(solution[i]!.turn / turnStep))
      : 0,
    isFlipped: false,
  }));

  const mapsOf = (pieces: Pieces): AffineMap[] =>
    pieces.map((piece, i) => mapOfPiece(piece, maps[i]!, pivot));
  // A copy that is a line is the same line end for end.
  const endForEnd = [IDENTITY, towardVertex(centerOf(cornersOf(boundsOf(shape))), -1)];
  const liesOn = (map: AffineMap, copy: AffineMap): boolean =>
    (areaOf(copy) < 1e-9 ? endForEnd : symmetries).some((symmetry) =>
      agreeOn(shape, compose(map, symmetry), copy, reach),
    );
  /** For each outline, the copy that it covers, if no earlier one does; or else −1. */
  const coveredBy = (answer: Pieces, copies: readonly AffineMap[]): number[] =>
    mapsOf(answer)
      .map((map) => copies.findIndex((copy) => liesOn(map, copy)))
      .map((copy, i, all) => (all.indexOf(copy) === i ? copy : -1));
  const matches = (answer: Pieces, other: Pieces): boolean =>
    !coveredBy(answer, mapsOf(other)).includes(-1);

  /** Of each outline that covers no copy. */
  const faultsOf = (answer: Pieces): (Fault & { letter: string })[] => {
    const covered = coveredBy(answer, maps);
    const faultOf = (piece: Piece, i: number): Fault => {
      const copy = solution.findIndex(
        ({ at }, j) => !covered.includes(j) && distance(at, piece.at) <= 1.5 * reach,
      );
      if (copy < 0) return { fault: 'place', way: 'none' };
      const fits = (by: number, isFlipped = piece.isFlipped): boolean => {
        const mended = { at: solution[copy]!.at, turn: piece.turn + by, isFlipped };
        return liesOn(mapOfPiece(mended, maps[i]!, pivot), maps[copy]!);
      };
      const turns = turnStep ? sort(range(-180, 180, turnStep), Math.abs) : [];
      const turn = turns.find((by) => fits(by));
      if (fits(0)) return { fault: 'near', way: wayTo(piece.at, solution[copy]!.at) };
      if (turn !== undefined) return { fault: 'turn', way: turn > 0 ? 'left' : 'right' };
      const needsFlip = turns.some((by) => fits(by, !piece.isFlipped));
      return { fault: needsFlip ? 'flip' : 'place', way: 'none' };
    };
    return answer.flatMap((piece, i) =>
      covered[i] === -1 ? { letter: letterOf(i), ...faultOf(piece, i) } : [],
    );
  };

  return {
    kind: 'copies',
    onPaper: spec.onPaper,
    blank: [],
    ...{ question, scene, hint, reason, start, solution, matches },
    ...piecesAsText(maps.length, coordinates, spec),
    strides: range(maps.length).map((copy) => ({
      answer: [...solution.slice(0, copy + 1), ...start.slice(copy + 1)],
      why: spec.why(copy),
    })),
    slips: (spec.slips ?? []).filter(({ answer }) => !matches(answer, solution)),
    recognize(answer) {
      const faults = faultsOf(answer);
      if (faults.some(({ fault }) => fault === 'place' || fault === 'near')) return undefined;
      const name = faults[0]!.fault === 'turn' ? 'missed-turn' : 'missed-flip';
      return { name, reply: sentences(say.allPlaced, say.stray(faults[0]!)) };
    },
    explain: (answer) => say.stray(faultsOf(answer)[0]!),
    Stage: (attempt) => (
      <PiecesBoard
        table={spec}
        attempt={attempt}
        laid={mapsOf(attempt.answer)}
        covered={coveredBy(attempt.answer, maps)}
      />
    ),
    Controls: (attempt) => <PieceControls {...attempt} turnStep={turnStep} canFlip={canFlip} />,
  };
}

function wayTo(from: Point, to: Point): Fault['way'] {
  const [across, up] = [to.x - from.x, to.y - from.y];
  if (Math.abs(across) > Math.abs(up)) return across > 0 ? 'right' : 'left';
  return up > 0 ? 'up' : 'down';
}
