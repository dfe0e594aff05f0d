import * as say from '@words/trace';
import type { VNode } from 'preact';
import { Button } from '../../controls/Button';
import { DEFAULTS } from '../../model/setup';
import type { Studio } from '../studio/studio';
import './TraceGuide.css';

interface Props {
  readonly studio: Studio;
  readonly onEnd: () => void;
}

/** What to do with a photo: first cover it, and then let the die draw. */
export function TraceGuide({ studio: { playback }, onEnd }: Props): VNode {
  const count = playback.count.value;
  return (
    <div class="trace-guide stack">
      <p role="status">{count === 0 ? say.coverIt : say.compareIt}</p>
      <div class="control-row">
        <Button
          isPrimary={count === 0}
          onPress={() => playback.add(count === 0 ? DEFAULTS.dots : -count)}
        >
          {count === 0 ? say.draw : say.undraw}
        </Button>
        <Button onPress={onEnd}>{say.putAway}</Button>
      </div>
    </div>
  );
}
