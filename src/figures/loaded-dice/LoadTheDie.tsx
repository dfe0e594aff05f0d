import * as say from '@words/loaded-dice';
import { sum } from 'd3-array';
import { useMemo } from 'preact/hooks';
import { TRIANGLE, TRIANGLE_COLORS } from '../../board/boards/games';
import { PictureBoard } from '../../board/boards/PictureBoard';
import { declareFigure } from '../../board/declare-figure';
import { Figure } from '../../board/Figure';
import { Chip } from '../../controls/Chip';
import { Marked } from '../../controls/Marked';
import { Slider } from '../../controls/Slider';
import { regularGame } from '../../engine';
import { stepThrough } from '../../state/beats';
import { list, whole } from '../../state/kinds';
import { ranged } from '../../state/setting';
import { letterOf } from '../../words/names';
import { formatPercent } from '../../words/numbers';
import { sentences } from '../../words/sentences';

const HEAVIEST = 8;

export const LoadTheDie = declareFigure({
  name: 'load-the-die',
  state: { weights: list(whole(0, HEAVIEST), ',', { least: 3, most: 3 }, [2, 2, 2]) },
  beats: stepThrough('weights', [
    [8, 2, 2],
    [8, 2, 1],
    [8, 2, 0],
  ]),
  draw({ weights }, { set }) {
    const total = sum(weights);
    const game = useMemo(
      () => (weights.some(Boolean) ? regularGame(3, { weights }) : TRIANGLE),
      [weights],
    );
    const isFair = new Set(weights).size === 1;
    const status = isFair
      ? say.fair
      : say.loadedOutcome({ vertices: weights.filter(Boolean).length });

    return (
      <Figure
        description={sentences(say.loadedPicture, status)}
        status={status}
        problem={total === 0 ? say.noWeight : undefined}
        isRevealed={weights.includes(0)}
        controls={
          <div class="control-row spaced">
            {weights.map((weight, vertex) => (
              <Slider
                key={vertex}
                label={say.weightOf({ vertex: letterOf(vertex) })}
                value={ranged(weight, (to) => set({ weights: weights.with(vertex, to) }), [
                  0,
                  HEAVIEST,
                ])}
                reading={
                  <Marked
                    text={say.weightReading({ vertex: letterOf(vertex), weight })}
                    tags={{ chip: () => <Chip vertex={vertex} vertexCount={3} /> }}
                  />
                }
                remark={formatPercent(weight / (total || 1), 0)}
              />
            ))}
          </div>
        }
      >
        <PictureBoard
          game={game}
          count={total === 0 ? 0 : 2_000_000}
          coloring={TRIANGLE_COLORS}
          isOutlineFaint={weights.filter(Boolean).length === 2}
        />
      </Figure>
    );
  },
});
