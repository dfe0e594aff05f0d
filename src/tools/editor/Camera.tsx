import { useSignal } from '@preact/signals';
import * as say from '@words/trace';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Button } from '../../controls/Button';
import { photoOf, type Photo } from './photo';

interface Props {
  readonly onTake: (photo: Photo) => void;
  readonly onFailure: (text: string) => void;
}

/** What the camera sees. It is on for as long as this is rendered. */
export function Camera({ onTake, onFailure }: Props): VNode {
  const video = useRef<HTMLVideoElement>(null);
  const isReady = useSignal(false);

  useLayoutEffect(() => {
    const opening = openCamera().then(
      (stream) => {
        if (video.current) video.current.srcObject = stream;
        return stream;
      },
      (error: unknown) => {
        const isRefused = error instanceof DOMException && error.name === 'NotAllowedError';
        onFailure(isRefused ? say.cameraRefused : say.noCamera);
      },
    );
    return () =>
      void opening.then((stream) => stream?.getTracks().forEach((track) => track.stop()));
  }, []);

  const take = (): void => {
    const { videoWidth: width, videoHeight: height } = video.current!;
    onTake(photoOf(video.current!, { width, height }));
  };
  return (
    <div class="camera stack">
      <video
        ref={video}
        aria-label={say.cameraView}
        autoPlay
        muted
        playsInline
        onPlaying={() => (isReady.value = true)}
      />
      <Button isPrimary isUnavailable={!isReady.value} onPress={take}>
        {say.takePhoto}
      </Button>
    </div>
  );
}

/** It rejects, and does not throw, on a page that is given no `mediaDevices`. */
async function openCamera(): Promise<MediaStream> {
  return await navigator.mediaDevices.getUserMedia({
    video: { facingMode: 'environment', width: 1280 },
  });
}
