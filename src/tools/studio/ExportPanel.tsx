import { useSignal } from '@preact/signals';
import * as say from '@words/studio-export';
import type { VNode } from 'preact';
import { Button } from '../../controls/Button';
import { WholeField } from '../../controls/Field';
import { dotsOfPlan } from '../../engine';
import { MOST_ROWS } from '../../formats/dots-csv';
import type { JobMonitor } from '../../render/frame-budget';
import { enlarge, LARGEST_SIDE, makePng } from '../../render/png-export';
import { makeCsv } from './dots-file';
import { useFileMaker } from './use-file-maker';
import type { Studio } from './studio';
import { planOf } from '../../model/picture';

const SMALLEST_SIDE = 64;

interface Props {
  readonly studio: Studio;
}

export function ExportPanel({ studio }: Props): VNode {
  const { shown } = studio;
  const side = useSignal(2048);
  const { isMaking, make, progress } = useFileMaker();
  const enlarged = shown.value && enlarge(shown.value, side.value);
  const isUnavailable = isMaking || !studio.isPlayable.value;
  const rows = Math.min(MOST_ROWS, studio.playback.count.value);

  const makeDots = (monitor: JobMonitor): Promise<Blob> => {
    const { design, look, playback } = studio;
    const setup = { design: design.value, look: { ...look.value, rollsBack: 1 } };
    return makeCsv(
      dotsOfPlan(planOf(setup, playback.run.value, playback.warmUp.value)),
      rows,
      monitor,
    );
  };

  return (
    <>
      <div class="control-row">
        <WholeField
          label={say.longerSide}
          value={side}
          least={SMALLEST_SIDE}
          most={LARGEST_SIDE}
          show={String}
        />
        <Button
          isUnavailable={isUnavailable}
          onPress={() =>
            void make('chaos-game.png', (monitor) =>
              makePng(enlarge(shown.value!, side.value), monitor),
            )
          }
        >
          {say.downloadPng}
        </Button>
      </div>
      {enlarged && (
        <p class="hint">{say.pngSize({ ...enlarged.surface, dots: enlarged.dots.count })}</p>
      )}
      <Button
        isUnavailable={isUnavailable}
        onPress={() => void make('chaos-game-dots.csv', makeDots)}
      >
        {say.downloadCsv}
      </Button>
      <p class="hint">
        {say.csvContents({
          dots: rows,
          isCut: rows < studio.playback.count.value,
          limit: MOST_ROWS,
        })}
      </p>
      {progress}
    </>
  );
}
