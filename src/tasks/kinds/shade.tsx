import * as say from '@words/task-shade';
import type { VNode } from 'preact';
import { Board } from '../../board/Board';
import { DotsWithin } from '../../board/layers/DotsWithin';
import { Outline, Vertices } from '../../board/layers/Polygon';
import { Shapes } from '../../board/layers/Shapes';
import { NextFrame } from '../../board/NextFrame';
import { Choice } from '../../controls/Choice';
import { boundsOf, type Point, type PolygonGame } from '../../engine';
import { BadInput, quote } from '../../notation/bad-input';
import { latinCapitals } from '../../notation/latin-capitals';
import type { Dots } from '../../render/dots';
import { sentences } from '../../words/sentences';
import { CellLabels, type Tile } from '../CellLabels';
import type { Attempt, Drawing, Slip, Stride, Task, Telling } from '../task';
import { TilePad } from '../TilePad';
import { useFallingDots } from '../use-falling-dots';

/** The names of the shaded tiles, in any order. */
export type Shading = readonly string[];

/** With more to shade than this, a tap can take a whole cell of the level before. */
const MOST_TAPS = 12;
const BRUSH_OPTIONS = [
  { value: 'small', label: say.smallBrush },
  { value: 'large', label: say.largeBrush },
] as const;

interface Spec extends Telling, Pick<Task<Shading>, 'recognize'> {
  readonly game: PolygonGame;
  /** In place of A, B, C, … */
  readonly letters?: readonly string[];
  /** What can be shaded. Names are capital letters or digits. A hint shows them. */
  readonly tiles: readonly Tile[];
  /** What is shaded from the start, and stays so. */
  readonly given?: readonly Tile[];
  readonly solution: Shading;
  readonly strides?: readonly Stride<Shading>[];
  readonly slips: readonly Slip<Shading>[];
  /** Why a tile should not have been shaded. */
  readonly whyNot: (name: string) => string;
  /** They fall after a right answer, and bear it out. */
  readonly dots: Omit<Dots, 'count'>;
  /** How many of them, where the whole picture would give a later answer away. */
  readonly dotCount?: number | undefined;
  /** Drawn over the tiles. */
  readonly Layers?: Drawing<Shading>;
}

function Brushes({ brush }: Attempt<Shading>): VNode {
  return <Choice label={say.brush} options={BRUSH_OPTIONS} value={brush!} />;
}

/** The reader marks cells, most often those that a rule empties. */
export function shadeTask({
  game,
  letters,
  tiles,
  given = [],
  whyNot,
  dots,
  dotCount,
  Layers,
  ...spec
}: Spec): Task<Shading> {
  const among = (names: Shading): Tile[] => tiles.filter(({ name }) => names.includes(name));
  const shapesOf = (some: readonly Tile[]): (readonly Point[])[] => some.map(({ shape }) => shape);
  const extraIn = (answer: Shading): Tile[] =>
    among(answer).filter(({ name }) => !spec.solution.includes(name));
  const hasBrushes =
    spec.solution.length > MOST_TAPS && given.length === 0 && /^\D{3}/.test(tiles[0]!.name);
  const siblingsOf = ({ name }: Tile): Shading =>
    tiles.map((tile) => tile.name).filter((other) => other.startsWith(name.slice(0, -1)));

  function Stage(attempt: Attempt<Shading>): VNode {
    const { answer, onAnswer, isDone, isWrong, isHinted, shown, cursor, brush } = attempt;
    const strokeAt = (tile: Tile): Shading =>
      hasBrushes && brush?.value === 'large' ? siblingsOf(tile) : [tile.name];
    const count = useFallingDots(isDone, dotCount);
    // One mistake at a time, so that guessing everything gives little away.
    const [mistake] = isWrong ? extraIn(answer) : [];
    const hasLabels = !isDone && (isHinted || shown > 0);
    return (
      <Board
        bounds={boundsOf(game.corners)}
        dots={{ ...dots, count }}
        overlay={
          <TilePad
            tiles={tiles}
            shaded={answer}
            cursor={cursor}
            strokeAt={strokeAt}
            onShade={onAnswer}
          />
        }
      >
        <Shapes shapes={shapesOf([...given, ...among(answer)])} look="shaded" />
        <Shapes shapes={shapesOf(tiles)} look={isDone ? 'faint-grid' : 'grid'} />
        <Outline corners={game.corners} />
        {Layers && <Layers {...attempt} />}
        {mistake && <Shapes shapes={[mistake.shape]} look="miss" />}
        {mistake && <DotsWithin key={mistake.name} source={dots.source} shape={mistake.shape} />}
        {hasLabels && (
          <NextFrame>
            <CellLabels tiles={tiles} />
          </NextFrame>
        )}
        <Vertices game={game} place="beside" letters={letters} />
      </Board>
    );
  }

  const write = (answer: Shading): string =>
    among(answer)
      .map(({ name }) => name)
      .join(', ');
  return {
    kind: 'shade',
    strides: [],
    ...spec,
    start: [],
    matches: (answer, other) => write(answer) === write(other),
    explain(answer) {
      const [mistake, ...more] = extraIn(answer);
      return mistake
        ? sentences(
            whyNot(mistake.name),
            more.length > 0 && say.moreMistakes({ more: more.length }),
          )
        : say.tooFew({ left: spec.solution.length - among(answer).length });
    },
    label: say.label,
    // The start of a name stands for every tile that begins so, as a larger cell holds smaller ones.
    read: (text) =>
      (latinCapitals(text).match(/[^\s,;.]+/g) ?? []).flatMap((typed) => {
        const isNamed = ({ name }: Tile): boolean =>
          name === typed || (/^\D/.test(name) && name.startsWith(typed));
        if (![...tiles, ...given].some(isNamed))
          throw new BadInput(say.noSuchCell({ text: quote(typed), example: tiles[0]!.name }));
        return tiles.filter(isNamed).map(({ name }) => name);
      }),
    write,
    Stage,
    Controls: hasBrushes ? Brushes : undefined,
  };
}
