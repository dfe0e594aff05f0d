import { useSignal } from '@preact/signals';
import * as say from '@words/trace';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Button } from '../../controls/Button';
import { Dialog } from '../../controls/Dialog';
import { Outcome, type Notice } from '../../controls/Outcome';
import { useOnce } from '../../hooks/use-once';
import { LEAF_NAMES, LEAVES, type LeafName } from '../../model/leaves';
import { BadInput } from '../../notation/bad-input';
import { Camera } from './Camera';
import { drawLeaf } from './drawn-leaf';
import { readPhoto, type Photo } from './photo';
import './TraceDialog.css';

interface Props {
  readonly dropped: File | undefined;
  readonly onChoose: (photo: Photo) => void;
  readonly onClose: () => void;
}

export function TraceDialog({ dropped, onChoose, onClose }: Props): VNode {
  const notice = useSignal<Notice>();
  const isFilming = useSignal(false);
  const input = useRef<HTMLInputElement>(null);
  /** The file that is being read. One that ends after another was chosen is dropped. */
  const awaited = useRef<File>();
  const complain = (text: string): void => void (notice.value = { text, isProblem: true });

  const choose = (photo: Photo): void => {
    onChoose(photo);
    input.current!.closest('dialog')!.close();
  };
  const open = async (file: File | undefined): Promise<void> => {
    if (!file) return;
    awaited.current = file;
    notice.value = { text: say.opening, isProblem: false };
    try {
      const photo = await readPhoto(file);
      if (awaited.current === file) choose(photo);
    } catch (error) {
      if (!(error instanceof BadInput)) throw error;
      if (awaited.current === file) complain(error.message);
    }
  };
  useLayoutEffect(() => {
    void open(dropped);
    return () => (awaited.current = undefined);
  }, [dropped]);

  const pickFile = (isFromCamera: boolean): void => {
    const picker = input.current!;
    if (isFromCamera) picker.setAttribute('capture', 'environment');
    else picker.removeAttribute('capture');
    // Otherwise the same file again would be no change.
    picker.value = '';
    picker.click();
  };
  // A phone's own camera takes a better photo. A laptop has none that a file picker can open.
  const startCamera = (): void => {
    notice.value = undefined;
    if (matchMedia('(pointer: coarse)').matches) pickFile(true);
    else isFilming.value = !isFilming.value;
  };
  const onCameraFailure = (text: string): void => {
    isFilming.value = false;
    complain(text);
  };

  return (
    <Dialog title={say.title} closeLabel={say.cancel} onClose={onClose}>
      <p>{say.invitation}</p>
      <div class="control-row">
        <Button isPrimary={!isFilming.value} onPress={() => pickFile(false)}>
          {say.choosePhoto}
        </Button>
        <Button onPress={startCamera}>{isFilming.value ? say.stopCamera : say.useCamera}</Button>
        <input
          ref={input}
          type="file"
          accept="image/*"
          hidden
          onChange={({ currentTarget }) => void open(currentTarget.files?.[0])}
        />
      </div>
      <Outcome notice={notice.value} />
      <p class="hint">{say.staysHere}</p>
      {isFilming.value ? (
        <Camera onTake={choose} onFailure={onCameraFailure} />
      ) : (
        <>
          <p>{say.noLeaf}</p>
          <div class="drawn-leaves">
            {LEAF_NAMES.map((name) => (
              <LeafButton key={name} name={name} onChoose={choose} />
            ))}
          </div>
        </>
      )}
    </Dialog>
  );
}

function LeafButton({
  name,
  onChoose,
}: Pick<Props, 'onChoose'> & { readonly name: LeafName }): VNode {
  const photo = useOnce(() => drawLeaf(LEAVES[name]));
  const canvas = useRef<HTMLCanvasElement>(null);
  const { width, height } = photo.copy;
  useLayoutEffect(() => canvas.current!.getContext('2d')!.drawImage(photo.copy, 0, 0), []);
  return (
    <Button onPress={() => onChoose(photo)}>
      <canvas ref={canvas} width={width} height={height} aria-hidden="true" />
      {say.leaf({ leaf: name })}
    </Button>
  );
}
