import { useSignal } from '@preact/signals';
import * as say from '@words/studio-export';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Button } from '../../controls/Button';
import { Outcome, type Notice } from '../../controls/Outcome';
import { BadInput } from '../../notation/bad-input';
import { download } from '../../platform/download';
import type { JobMonitor } from '../../render/frame-budget';

interface FileMaker {
  readonly isMaking: boolean;
  /** Downloads what the work makes, unless it is canceled first. */
  readonly make: (name: string, work: (monitor: JobMonitor) => Promise<Blob>) => Promise<void>;
  /** A bar and Cancel while it works, and the reason if it fails. */
  readonly progress: VNode;
}

export function useFileMaker(): FileMaker {
  const running = useSignal<AbortController>();
  const share = useSignal(0);
  const problem = useSignal<Notice>();
  const row = useRef<HTMLDivElement>(null);
  // The panel scrolls, and the bar may appear below its edge.
  useLayoutEffect(() => row.current?.scrollIntoView({ block: 'nearest' }), [running.value]);
  useLayoutEffect(() => () => running.peek()?.abort(), []);

  const make: FileMaker['make'] = async (name, work) => {
    const { signal } = (running.value = new AbortController());
    share.value = 0;
    problem.value = undefined;
    try {
      download(name, await work({ signal, onProgress: (done) => (share.value = done) }));
    } catch (error) {
      if (error instanceof BadInput) problem.value = { text: error.message, isProblem: true };
      else if (!signal.aborted) throw error;
    } finally {
      running.value = undefined;
    }
  };

  const progress = (
    <>
      {running.value && (
        <div ref={row} class="control-row">
          <progress aria-label={say.making} value={share} />
          <Button onPress={() => running.value?.abort()}>{say.cancel}</Button>
        </div>
      )}
      <Outcome notice={problem.value} />
    </>
  );
  return { isMaking: running.value !== undefined, make, progress };
}
