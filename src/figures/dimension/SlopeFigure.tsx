import * as say from '@words/dimension';
import type { ComponentChildren, VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { PictureBoard } from '../../board/boards/PictureBoard';
import { Figure } from '../../board/Figure';
import { Plot } from '../../board/Plot';
import { FIRST_FITTED, fitLine, growthOf, MOST_HALVINGS, type PolygonGame } from '../../engine';
import { byVertex } from '../../render/dots';
import { withOwnMark } from '../../words/numbers';
import { sentences } from '../../words/sentences';
import { measure } from './measure';

/** Slopes to compare with, and where their names go from their ends, in pixels: away from the points between them. */
const GUIDES = [
  { rise: 1, dx: 0, dy: 30 },
  { rise: 2, dx: -20, dy: 4 },
];

const twoPlaces = (value: number): string => withOwnMark(value.toFixed(2));

interface Props {
  /** Its r must be one number. */
  readonly game: PolygonGame;
  readonly dots: number;
  readonly hasFormula?: boolean;
  readonly isRevealed: boolean;
  readonly controls: ComponentChildren;
}

/** A picture beside the plot of its box counts, and the slope measured from them. */
export function SlopeFigure({ game, dots, hasFormula = true, ...figure }: Props): VNode {
  const counts = useMemo(() => measure(game, dots), [game, dots]);
  const line = fitLine(counts);
  // Not held to 2, so that the reader can see it fail.
  const formula = Math.log(growthOf(game)) / Math.log(1 / Number(game.settings.r ?? 0.5));
  const tooFine = counts.find(({ isTooFine }) => isTooFine);
  const slope = line && twoPlaces(line.slope);
  const warning = tooFine && say.boxesTooSmall({ halvings: tooFine.halvings, dots });
  const fitted = counts.filter(({ halvings, isTooFine }) => halvings >= FIRST_FITTED && !isTooFine);

  return (
    <Figure
      {...figure}
      layout="pair"
      description={sentences(
        say.dotsAndPlot({ dots, n: game.corners.length }),
        describeSlope(slope),
      )}
      status={
        <>
          <b>{describeSlope(slope, hasFormula ? twoPlaces(formula) : undefined)}</b> {warning}
        </>
      }
    >
      <PictureBoard
        game={game}
        count={dots}
        coloring={byVertex(game.moves.length)}
        chips="none"
        margin={20}
      />
      <Plot
        x={{ title: say.halvingsAxis, domain: [0, MOST_HALVINGS] }}
        y={{ title: say.doublingsAxis, domain: [0, 2 * MOST_HALVINGS] }}
      >
        {(x, y) => (
          <>
            {GUIDES.map(({ rise, ...offset }) => (
              <g key={rise}>
                <path
                  class="guide-line"
                  d={`M${x(0)} ${y(0)}L${x(MOST_HALVINGS)} ${y(rise * MOST_HALVINGS)}`}
                />
                <text
                  x={x(MOST_HALVINGS)}
                  y={y(rise * MOST_HALVINGS)}
                  {...offset}
                  text-anchor="end"
                >
                  {say.guide({ slope: rise })}
                </text>
              </g>
            ))}
            {line && (
              <polyline
                class="exact"
                points={[FIRST_FITTED - 1, MOST_HALVINGS]
                  .map((at) => `${x(at)},${y(line.intercept + line.slope * at)}`)
                  .join(' ')}
              />
            )}
            {counts.map((count) => (
              <circle
                key={count.halvings}
                class={fitted.includes(count) ? 'measured' : 'curve'}
                cx={x(count.halvings)}
                cy={y(Math.log2(count.boxes))}
                r="4.5"
              />
            ))}
          </>
        )}
      </Plot>
    </Figure>
  );
}

function describeSlope(slope: string | undefined, formula?: string): string {
  if (!slope) return formula ? say.onlyFormula({ formula }) : say.noSlope;
  return formula ? say.slopeAndFormula({ slope, formula }) : say.slope({ slope });
}
