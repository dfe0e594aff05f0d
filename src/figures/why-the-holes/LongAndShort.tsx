import * as say from '@words/why-the-holes';
import { useMemo } from 'preact/hooks';
import { Board } from '../../board/Board';
import { TRIANGLE, TRIANGLE_BOUNDS } from '../../board/boards/games';
import { PictureBoard } from '../../board/boards/PictureBoard';
import { declareFigure } from '../../board/declare-figure';
import { Figure } from '../../board/Figure';
import { AMOUNTS } from '../../board/frames/RevealFigure';
import { Outline } from '../../board/layers/Polygon';
import { usePlayback } from '../../board/use-playback';
import { Transport } from '../../controls/Transport';
import { SHORT_GAME_MOVES } from '../../engine';
import { plannedDots } from '../../render/planned-dots';
import { runBeats, runKeys } from '../../state/playback/run-keys';
import { sentences } from '../../words/sentences';

/** Pixels. */
const MARGIN = 14;

export const LongAndShort = declareFigure({
  name: 'long-and-short',
  state: runKeys({ mostDots: 100_000 }),
  beats: runBeats(0, AMOUNTS),
  draw({ dots }) {
    const playback = usePlayback(TRIANGLE);
    const run = playback.run.value;
    const shortGames = useMemo(
      () =>
        plannedDots({
          kind: 'short-games',
          run,
          starts: TRIANGLE_BOUNDS,
          moves: SHORT_GAME_MOVES,
          rollsBack: 1,
        }),
      [run],
    );
    const status =
      dots === 0 ? say.sameDots : say.rollsTaken({ dots, rolls: dots * SHORT_GAME_MOVES });
    const isRevealed = dots >= 1000;

    return (
      <Figure
        layout="pair"
        description={sentences(say.longAndShort({ dots }), isRevealed && say.samePicture)}
        isRevealed={isRevealed}
        status={status}
        problem={playback.problem.value}
        controls={<Transport playback={playback} steps={[]} amounts={AMOUNTS} />}
      >
        <PictureBoard
          title={say.longGame}
          game={TRIANGLE}
          seed={run.seed}
          count={dots}
          chips="none"
          margin={MARGIN}
        />
        <Board
          title={say.shortGames}
          bounds={TRIANGLE_BOUNDS}
          dots={{ ...shortGames, count: dots }}
          margin={MARGIN}
        >
          <Outline corners={TRIANGLE.corners} />
        </Board>
      </Figure>
    );
  },
});
