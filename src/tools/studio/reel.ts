import { action, computed, signal, type ReadonlySignal } from '@preact/signals';
import { frameAt, mismatchOf, type Mismatch } from '../../model/film';
import type { End } from '../../model/film-edits';
import { surveyFilm, type Filmed, type Survey } from '../../model/film-survey';
import type { Design, Film } from '../../model/setup';
import type { Changeable } from '../../state/store';

/** No link holds these. Undo returns to the frame that it changes, and the presenter's Next plays. */
export interface ReelValues {
  readonly editsLast: boolean;
  readonly isRolling: boolean;
}

/** Where a studio is in its film. The settings show one of its ends, and the board any moment. */
export interface Reel {
  /** The first frame, with its film. */
  readonly design: ReadonlySignal<Design>;
  readonly film: ReadonlySignal<Film | undefined>;
  readonly end: ReadonlySignal<End>;
  /** The frame at that end. */
  readonly edited: ReadonlySignal<Design>;
  readonly mismatch: ReadonlySignal<Mismatch | undefined>;
  /** None without a film whose frames match. It holds still during a drag on the board. */
  readonly survey: ReadonlySignal<Survey | undefined>;
  readonly isRolling: ReadonlySignal<boolean>;
  /** Whether the board has left the edited frame. */
  readonly isBetween: ReadonlySignal<boolean>;
  /** From 0 to 1. */
  readonly time: ReadonlySignal<number>;
  /** The frame on the board. */
  readonly moment: ReadonlySignal<Design>;
  readonly setRolling: (isRolling: boolean) => void;
  /** Follows the clock of a film that is playing. */
  readonly advance: (time: number) => void;
  /** Pauses at a time. At an end, that is the frame to edit. */
  readonly seek: (time: number) => void;
  /** Returns to the edited frame. */
  readonly stop: () => void;
}

export function createReel(
  { values, set }: Changeable<Filmed & ReelValues>,
  isHeld: ReadonlySignal<boolean>,
): Reel {
  const design = computed(() => values.value.design);
  const seed = computed(() => values.value.seed);
  const start = computed(() => values.value.start);
  const film = computed(() => design.value.film);
  const end = computed((): End => (film.value && values.value.editsLast ? 1 : 0));
  const edited = computed(() => frameAt(design.value, end.value));
  const mismatch = computed(() => film.value && mismatchOf(design.value, film.value.last));
  const isWhole = computed(() => film.value !== undefined && !mismatch.value);
  const isRolling = computed(() => isWhole.value && values.value.isRolling);
  const reached = signal<number>();
  const isBetween = computed(() => isWhole.value && reached.value !== undefined);
  const time = computed(() => (isBetween.value ? reached.value! : end.value));

  let surveyed: Survey | undefined;
  const survey = computed(() => {
    if (!isWhole.value) return (surveyed = undefined);
    if (isHeld.value && surveyed) return surveyed;
    return (surveyed = surveyFilm({ design: design.value, seed: seed.value, start: start.value }));
  });

  const seek = action((to: number): void => {
    const isEnd = to === 0 || to === 1;
    const editsLast = isEnd ? to === 1 : values.value.editsLast;
    reached.value = isEnd ? undefined : to;
    if (values.value.isRolling || editsLast !== values.value.editsLast)
      set({ isRolling: false, editsLast });
  });

  return {
    design,
    film,
    end,
    edited,
    mismatch,
    survey,
    isRolling,
    isBetween,
    time,
    moment: computed(() => (isBetween.value ? frameAt(design.value, time.value) : edited.value)),
    setRolling: (isOn) => void set({ isRolling: isOn }),
    advance: (to) => (to === 1 && !film.value?.loops ? seek(1) : void (reached.value = to)),
    seek,
    stop: () => seek(end.value),
  };
}
