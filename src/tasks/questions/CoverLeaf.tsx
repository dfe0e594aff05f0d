import * as say from '@words/task-leaf';
import { range } from 'd3-array';
import { applyMap, boundsOf, type Point } from '../../engine';
import { LEAF_NAMES, LEAVES, type LeafName } from '../../model/leaves';
import { oneOf, whole } from '../../state/kinds';
import { letterOf } from '../../words/names';
import { sentences } from '../../words/sentences';
import { coordinatesOn, type Coordinates } from '../coordinates';
import { declareTask } from '../declare-task';
import { collageOf, type Collage } from '../outlines/collage';
import { adviceOn, isCovered } from '../outlines/leaf-advice';
import { LeafBoard } from '../outlines/LeafBoard';
import { piecesAsText } from '../outlines/piece-text';
import { PieceControls } from '../outlines/PieceControls';
import type { Pieces } from '../outlines/pieces';
import type { Attempt, Task } from '../task';

/** Degrees for one press. A leaf leans, and its copies turn, by whole presses. */
const TURN_STEPS = { maple: 30, birch: 15 };

const WHY = [say.onLeft, say.onRight, say.inMiddle];

/** Cover a leaf that no game drew with copies of itself. */
export const CoverLeaf = declareTask({
  name: 'cover-leaf',
  settings: {},
  details: { leaf: oneOf(LEAF_NAMES), lean: whole(-2, 2) },
  make(given, chance): Task<Pieces> {
    const leaf = given.leaf ?? chance.pick(LEAF_NAMES);
    const turnStep = TURN_STEPS[leaf];
    const collage = collageOf(LEAVES[leaf], turnStep * (given.lean ?? chance.below(5) - 2));
    const { places, edge, veins } = collage;
    const bounds = boundsOf([...edge, ...veins.flat()]);
    const coordinates = coordinatesOn(bounds);

    // The last outline is laid as an example. The others wait in a column on the right.
    const waiting = places.length - 1;
    const copy = boundsOf(LEAVES[leaf].edge);
    const tray = 1.08 * LEAVES[leaf].cover[0]!.size * (copy.right - copy.left);
    const [highest, lowest] = [bounds.top - 0.36, bounds.bottom + 0.3];
    const start = places.map((place, i) => {
      const at = {
        x: bounds.right + tray / 2,
        y: highest - ((highest - lowest) * i) / (waiting - 1),
      };
      return i < waiting ? { ...place, at, turn: 0 } : place;
    });
    const board = { bounds: { ...bounds, right: bounds.right + tray }, margin: 16 };

    const pointedOut = ({
      answer,
      isDone,
      isWrong,
      isHinted,
    }: Attempt<Pieces>): number | undefined => {
      if (isWrong) return adviceOn(collage, answer, turnStep).place;
      const taken = collage.takenBy(answer);
      return isHinted && !isDone
        ? range(places.length).find((place) => !taken.includes(place))
        : undefined;
    };
    return {
      kind: 'copies',
      question: say.question({ letter: letterOf(waiting) }),
      onPaper: say.onPaper({ count: places.length }),
      scene: describeLeaf(leaf, collage, coordinates),
      hint: say.hint,
      reason: say.reason,
      start,
      blank: [],
      solution: places,
      strides: range(waiting).map((i) => ({
        answer: [...places.slice(0, i + 1), ...start.slice(i + 1)],
        why: WHY[i]!,
      })),
      slips: [],
      matches: (answer) => isCovered(collage, answer),
      recognize: (answer) => adviceOn(collage, answer, turnStep),
      explain: (answer) => adviceOn(collage, answer, turnStep).reply,
      ...piecesAsText(places.length, coordinates, { turnStep }),
      Stage: (attempt) => (
        <LeafBoard {...{ collage, attempt, coordinates, board }} pointedOut={pointedOut(attempt)} />
      ),
      Controls: (attempt) => (
        <PieceControls {...attempt} turnStep={turnStep}>
          <p class="tally">
            {say.covered({ share: collage.coverOf(collage.settled(attempt.answer)).share })}
          </p>
        </PieceControls>
      ),
    };
  },
});

function describeLeaf(
  leaf: LeafName,
  { edge, places, mapsOf }: Collage,
  { format }: Coordinates,
): string {
  const tip = edge[0]!;
  const [leftTip, rightTip] = mapsOf(places).map((map) => applyMap(map, tip)) as [Point, Point];
  const [left, right, ...upright] = places.map(({ at, turn }) => ({ middle: format(at), turn }));
  return sentences(
    say.whole({
      leaf,
      middle: format({ x: 0, y: 0 }),
      tip: format(tip),
      left: format(leftTip),
      right: format(rightTip),
    }),
    say.lobes({
      left: left!.middle,
      leftTurn: left!.turn,
      right: right!.middle,
      rightTurn: right!.turn,
    }),
    ...upright.slice(0, -1).map(say.heart),
    say.laid({ ...upright.at(-1)!, letter: letterOf(places.length - 1) }),
  );
}
