import { range } from 'd3-array';
import { applyPalette, GIFEncoder, quantize, type Palette } from 'gifenc';
import type { Bounds } from '../../engine';
import { endsAsItBegins } from '../../model/film';
import type { Setup } from '../../model/setup';
import { runJob, takeSteps, type JobMonitor } from '../../render/frame-budget';
import { timeAfter } from './film-clock';
import { createCamera, type Camera } from './film-camera';

/** Milliseconds for each frame. A GIF counts in hundredths of a second, and players slow down under two. */
const DELAY = 40;

/** One palette serves all frames, so that no color flickers. It is chosen from the frames at these times. */
const SAMPLED_TIMES = [0, 0.3, 0.6, 1];
const SAMPLE_STRIDE = 7;
const COLORS = 128;

/** A looping GIF of what lies within `bounds`. It is made in small steps, so the page stays awake. */
export async function makeGif(setup: Setup, bounds: Bounds, monitor: JobMonitor): Promise<Blob> {
  const parts: Blob[] = [];
  const steps = encode(setup, createCamera(setup, bounds), parts, monitor.onProgress);
  await runJob((deadline) => takeSteps(steps, deadline), monitor.signal);
  return new Blob(parts, { type: 'image/gif' });
}

function* encode(
  { design }: Setup,
  camera: Camera,
  parts: Blob[],
  onProgress: JobMonitor['onProgress'],
): Generator<undefined, void> {
  const isRound = endsAsItBegins(design);
  const count = Math.round((1000 * design.film!.seconds) / DELAY);
  const palette = yield* paletteOf(camera);
  const encoder = GIFEncoder({ auto: false });
  encoder.writeHeader();
  // A round film's last frame would be its first again.
  for (const frame of range(isRound ? count : count + 1)) {
    const { data, width, height } = yield* camera.shoot(timeAfter(frame / count, isRound));
    const pixels = applyPalette(data, palette);
    yield;
    const first = frame === 0;
    encoder.writeFrame(pixels, width, height, {
      first,
      palette: first ? palette : undefined,
      delay: DELAY,
    });
    parts.push(new Blob([encoder.bytes()]));
    encoder.reset();
    onProgress(frame / count);
    yield;
  }
  if (!isRound) parts.push(...parts.slice(1, -1).reverse());
  encoder.finish();
  parts.push(new Blob([encoder.bytes()]));
}

function* paletteOf(camera: Camera): Generator<undefined, Palette> {
  const sample: number[] = [];
  for (const time of SAMPLED_TIMES) {
    const pixels = new Uint32Array((yield* camera.shoot(time)).data.buffer);
    for (let i = 0; i < pixels.length; i += SAMPLE_STRIDE) sample.push(pixels[i]!);
  }
  yield;
  const rgba = new Uint8Array(Uint32Array.from(sample).buffer);
  // The ground keeps its exact color, so that it does not show as a box on a slide.
  return [camera.ground, ...quantize(rgba, COLORS - 1, { format: 'rgb444' })];
}
