import type { VNode } from 'preact';
import { countOf } from '../../words/numbers';
import { statusOf } from '../parts/describe-playback';
import { SQUARE_WITHOUT_REPEATS } from '../parts/games';
import { PlaybackBoard } from '../parts/PlaybackBoard';
import { RollingFigure } from '../parts/RollingFigure';
import { playbackBeats, usePlayback } from '../parts/use-playback';

export function NoRepeats(): VNode {
  const playback = usePlayback(SQUARE_WITHOUT_REPEATS);
  return (
    <RollingFigure
      name="no-repeats"
      description={`A square with ${countOf(playback.count.value, 'mark')}. The vertex that was used last is crossed out.`}
      playback={playback}
      beats={playbackBeats(playback, 8)}
      status={statusOf(playback, 'Any vertex may come first.')}
    >
      <PlaybackBoard playback={playback} />
    </RollingFigure>
  );
}
