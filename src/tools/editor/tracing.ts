import { action, computed, signal, type ReadonlySignal } from '@preact/signals';
import type { AffineMap, Bounds } from '../../engine';
import { DEFAULT_MAPS, DEFAULTS, type MapDesign } from '../../model/setup';
import { tidy } from '../../notation/write-number';
import type { Studio } from '../studio/studio';
import { tidyMap } from './grips';
import type { Tools } from './tools';
import type { Photo } from './photo';

/** The photo under the editor. No link, saved file or storage holds it. */
export interface Tracing {
  readonly photo: ReadonlySignal<Photo | undefined>;
  readonly begin: (photo: Photo) => void;
  /** Whether the die's picture stands alone on the photo. Selecting a map brings the copies back. */
  readonly showsResult: ReadonlySignal<boolean>;
  readonly draw: () => void;
  readonly end: () => void;
}

export function createTracing(studio: Studio<MapDesign>, tools: Tools): Tracing {
  const opened = signal<{ readonly photo: Photo; readonly load: number }>();
  const loadNow = (): number => studio.store.values.value.load;
  // It belongs to the maps that it was opened with, and not to an example or an import after them.
  const photo = computed(() => (opened.value?.load === loadNow() ? opened.value.photo : undefined));
  return {
    photo,
    begin: action((chosen: Photo) => {
      const frame = frameOf(chosen);
      const present = studio.setup.value.design;
      // Maps in this photo's own frame are a tracing to go on with.
      const isResumed = (['left', 'right', 'bottom', 'top'] as const).every(
        (side) => present.frame[side] === frame[side],
      );
      const maps = DEFAULT_MAPS.maps.map(([a, b, c, d, e, f]) =>
        tidyMap([a, b, c, d, e * frame.right, f * frame.top]),
      );
      const design = isResumed ? present : { ...DEFAULT_MAPS, maps, frame };
      // Dots would hide the copies, so they wait until the reader asks.
      const dots = design.film ? DEFAULTS.dots : 0;
      studio.load({ ...DEFAULTS, design, look: studio.look.value, dots });
      tools.selected.value = 0;
      tools.showsOutlines.value = true;
      opened.value = { photo: chosen, load: loadNow() };
    }),
    showsResult: computed(
      () =>
        photo.value !== undefined &&
        studio.playback.count.value > 0 &&
        tools.selected.value === undefined,
    ),
    draw: action(() => {
      tools.selected.value = undefined;
      studio.playback.add(DEFAULTS.dots);
    }),
    end: action(() => {
      opened.value = undefined;
      if (studio.playback.count.value === 0) studio.playback.add(DEFAULTS.dots);
    }),
  };
}

/** Of the photo's shape, with its longer side 1. */
function frameOf({ whole: { width, height } }: Photo): Bounds {
  const side = Math.max(width, height);
  return { left: 0, right: tidy(width / side, 3), bottom: 0, top: tidy(height / side, 3) };
}

/** Sends an image's pixels to the board: upright, and as large as fits the middle of the frame. */
export function intoFrame(
  { width, height }: HTMLCanvasElement,
  { left, right, bottom, top }: Bounds,
): AffineMap {
  const pixel = Math.min((right - left) / width, (top - bottom) / height);
  return [
    pixel,
    0,
    0,
    -pixel,
    (left + right - pixel * width) / 2,
    (bottom + top + pixel * height) / 2,
  ];
}
