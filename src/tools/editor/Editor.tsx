import { useSignal } from '@preact/signals';
import * as say from '@words/editor';
import * as editing from '@words/map-editing';
import type { VNode } from 'preact';
import { Fold } from '../../controls/Fold';
import { Select } from '../../controls/Select';
import { Sentence } from '../../controls/Sentence';
import { setting } from '../../state/setting';
import { readLink } from '../../formats/restore';
import { DEFAULTS, type MapDesign } from '../../model/setup';
import type { Studio } from '../studio/studio';
import { useOnce } from '../../hooks/use-once';
import { usePaced } from '../../hooks/use-paced';
import { describeDeadEnd } from '../../words/game-sentence';
import { describeStretching } from '../../words/maps-sentence';
import { describeBehavior } from '../../words/picture-sentence';
import { describeRuns } from '../../words/rule-sentence';
import { sentences } from '../../words/sentences';
import { CopyLink } from '../studio/CopyLink';
import { ImportButton } from '../studio/ImportButton';
import { RunsField } from '../studio/RunsField';
import { Safety } from '../studio/Safety';
import { SharedFolds } from '../studio/SharedFolds';
import { StudioFrame } from '../studio/StudioFrame';
import { useStudio } from '../studio/use-studio';
import { reframed } from './edits';
import { MapDownloads } from './MapDownloads';
import { MapFigure } from './MapFigure';
import { MapList } from './MapList';
import { MapParts } from './MapParts';
import { MethodPanel } from './MethodPanel';
import { MapTable } from './MapTable';
import { createTools } from './tools';
import { ToolToggles } from './ToolToggles';
import { PhotoLayers } from './PhotoLayers';
import { TraceButton } from './TraceButton';
import { TraceGuide } from './TraceGuide';
import { createTracing } from './tracing';
import { WeightsPanel } from './WeightsPanel';

interface Props {
  readonly examples: readonly { readonly title: string; readonly link: string }[];
}

export function Editor({ examples }: Props): VNode {
  const studio = useStudio('editor');
  return (
    <Safety studio={studio}>
      <Workbench studio={studio} examples={examples} />
    </Safety>
  );
}

function Workbench({ studio, examples }: Props & { readonly studio: Studio<MapDesign> }): VNode {
  const tools = useOnce(createTools);
  const tracing = useOnce(() => createTracing(studio, tools));
  const photo = tracing.photo.value;
  const showsResult = tracing.showsResult.value;
  /** The list shows an example's name until it is edited. */
  const loaded = useSignal<{ index: number; design: MapDesign }>();
  const design = usePaced(studio.design, studio.isHeld);
  const panel = { design, tools, onEdit: (edited: MapDesign) => studio.edit(edited) };
  const stretching = studio.isPlayable.value && describeStretching(design.maps);
  const run = usePaced(studio.run, studio.isHeld);
  const behavior = studio.isOneRun.value ? describeBehavior(run) : undefined;
  const outcome = sentences(
    describeRuns(design.rule?.never ?? []),
    studio.isPlayable.value && describeDeadEnd(run.game),
    behavior,
  );
  const loadExample = (index: number): void => {
    const example = examples[index - 1];
    if (!example) return;
    const { look, dots } = studio.setup.value;
    tools.selected.value = undefined;
    studio.load({
      ...readLink('editor', example.link).setup,
      look,
      dots: Math.max(dots, DEFAULTS.dots),
    });
    loaded.value = { index, design: studio.design.value };
  };
  // A book's numbers can put the picture anywhere. But a photo's frame is the photo.
  const editNumbers = (edited: MapDesign): void => {
    const before = design.frame;
    studio.edit(photo ? edited : reframed(edited));
    if (JSON.stringify(studio.design.value.frame) !== JSON.stringify(before))
      studio.zoom.value = undefined;
  };

  return (
    <StudioFrame
      studio={studio}
      title={say.title}
      footer={
        stretching ? (
          <p class="sentence" role="alert">
            <Sentence text={sentences(stretching, outcome, !behavior && say.mayFlyFar)} />
          </p>
        ) : (
          outcome && (
            <p class="sentence" role="status">
              <Sentence text={outcome} />
            </p>
          )
        )
      }
      figure={
        <MapFigure
          studio={studio}
          tools={tools}
          underlay={photo && <PhotoLayers studio={studio} photo={photo} hasCopies={!showsResult} />}
          hidesOutlines={showsResult}
        />
      }
      actions={
        <>
          <Select
            label={say.example}
            options={[say.examples, ...examples.map(({ title }) => title)]}
            chosen={setting(loaded.value?.design === design ? loaded.value.index : 0, loadExample)}
            isCompact
          />
          <ImportButton studio={studio} />
          <TraceButton onChoose={tracing.begin} />
          <CopyLink studio={studio} />
        </>
      }
    >
      {photo && <TraceGuide studio={studio} tracing={tracing} />}
      <MapList {...panel} />
      <MapTable {...panel} onEdit={editNumbers} />
      <ToolToggles tools={tools} />
      <Fold title={editing.asParts}>
        <MapParts {...panel} />
      </Fold>
      <Fold title={say.weights}>
        <WeightsPanel {...panel} />
      </Fold>
      {design.maps.length > 0 && (
        <Fold title={say.rule}>
          <RunsField
            n={design.maps.length}
            runs={design.rule?.never}
            onEdit={(never) => studio.edit({ ...studio.design.value, rule: { never } })}
          />
        </Fold>
      )}
      <Fold title={say.methods}>
        <MethodPanel studio={studio} />
      </Fold>
      <SharedFolds studio={studio}>
        <MapDownloads design={design} />
      </SharedFolds>
    </StudioFrame>
  );
}
