import { useComputed } from '@preact/signals';
import * as say from '@words/film';
import type { VNode } from 'preact';
import { Button } from '../../controls/Button';
import { endsAsItBegins } from '../../model/film';
import { BadInput } from '../../notation/bad-input';
import type { JobMonitor } from '../../render/frame-budget';
import { describeFault } from './film-words';
import type { Studio } from './studio';
import { useFileMaker } from './use-file-maker';

/** The encoder loads only when it is asked for. */
export function GifButton({ studio }: { readonly studio: Studio }): VNode {
  const { reel } = studio;
  const { isMaking, make, progress } = useFileMaker();
  const isRound = useComputed(() => reel.film.value && endsAsItBegins(reel.design.value)).value;

  const work = async (monitor: JobMonitor): Promise<Blob> => {
    const fault = describeFault(reel);
    if (fault) throw new BadInput(fault);
    const setup = studio.setup.value;
    const { dots, whole } = reel.survey.value!;
    // Short games start all over the editor's frame.
    const fitted = setup.look.freshMoves === undefined ? dots : whole;
    const bounds = setup.zoom ? studio.shown.value!.surface.bounds : fitted;
    // Playing would take half of the time that there is for drawing.
    reel.setRolling(false);
    const { makeGif } = await import('./film-gif').catch(() => {
      throw new BadInput(say.gifUnloaded);
    });
    return makeGif(setup, bounds, monitor);
  };

  return (
    <>
      <div>
        <Button isUnavailable={isMaking} onPress={() => void make('chaos-game.gif', work)}>
          {say.downloadGif}
        </Button>
      </div>
      {progress}
      <p class="hint">{isRound ? say.gifGoesRound : say.gifComesBack}</p>
    </>
  );
}
