import type { VNode } from 'preact';
import { TRIANGLE, TRIANGLE_COLORS } from '../parts/games';
import { PlaybackBoard } from '../parts/PlaybackBoard';
import { RevealFigure } from '../parts/RevealFigure';
import { usePlayback } from '../parts/use-playback';

export function ColorByRoll(): VNode {
  const playback = usePlayback(TRIANGLE);
  return (
    <RevealFigure
      name="color-by-roll"
      playback={playback}
      outcome="The colors do not mix: the top part is all A’s, the lower left all B’s and the lower right all C’s."
    >
      <PlaybackBoard playback={playback} coloring={TRIANGLE_COLORS} hasDie={false} />
    </RevealFigure>
  );
}
