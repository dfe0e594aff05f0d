import * as say from '@words/trace';
import type { VNode } from 'preact';
import { Button } from '../../controls/Button';
import type { Studio } from '../studio/studio';
import type { Tracing } from './tracing';
import './TraceGuide.css';

interface Props {
  readonly studio: Studio;
  readonly tracing: Tracing;
}

/** What to do with a photo: first cover it, and then let the die draw. */
export function TraceGuide({ studio: { playback }, tracing }: Props): VNode {
  const count = playback.count.value;
  return (
    <div class="trace-guide stack">
      <p role="status">{count === 0 ? say.coverIt : say.compareIt}</p>
      <div class="control-row">
        <Button
          isPrimary={count === 0}
          onPress={count === 0 ? tracing.draw : () => playback.add(-count)}
        >
          {count === 0 ? say.draw : say.undraw}
        </Button>
        <Button onPress={tracing.end}>{say.putAway}</Button>
      </div>
    </div>
  );
}
