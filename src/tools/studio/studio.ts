import { action, computed, signal, type ReadonlySignal, type Signal } from '@preact/signals';
import * as playbackWords from '@words/playback';
import * as say from '@words/studio';
import type { Notice } from '../../controls/Outcome';
import { behaviorOf, LIMITS, OPENING_ROLLS, type Behavior, type Run } from '../../engine';
import { setupKeys } from '../../formats/setup-keys';
import { writeLink } from '../../formats/write-link';
import { withFrame } from '../../model/film-edits';
import { hasPicture } from '../../model/picture';
import {
  DEFAULT_POLYGON,
  gameOf,
  usualRun,
  type AnyGame,
  type Design,
  type Look,
  type Setup,
  type Zoom,
} from '../../model/setup';
import type { Picture } from '../../render/png-export';
import { createHistory, type History } from '../../state/history';
import { flag, unlinked, whole, type KindsOf } from '../../state/kinds';
import { createPlayback, type Playback } from '../../state/playback/playback';
import { runOf } from '../../state/playback/run-of';
import type { Setting } from '../../state/setting';
import { createStore, type Store } from '../../state/store';
import { sentences } from '../../words/sentences';
import { createReel, type Reel, type ReelValues } from './reel';

/** Played, unseen, while the real game cannot be. */
const STAND_IN = usualRun(gameOf(DEFAULT_POLYGON));

const AT_REST = { stepping: false, isRolling: false };

/** A setup, and what Undo needs besides: how the last dot came, and which setup was loaded last. */
type StudioValues = Setup & ReelValues & { readonly stepping: boolean; readonly load: number };
type StudioKeys = KindsOf<StudioValues>;

type Change<D extends Design> = Partial<Pick<Setup<D>, 'design' | 'look' | 'seed' | 'start'>>;

/** The model of the playground and the editor: a design that can be edited, and its run. */
export interface Studio<D extends Design = Design> {
  readonly store: Store<StudioKeys>;
  /** In a film, the frame that is being edited. The setup's design holds the whole film. */
  readonly design: ReadonlySignal<D>;
  readonly reel: Reel;
  readonly game: ReadonlySignal<AnyGame>;
  /** Unlike the playback's, it is of the real game even when that cannot be played. */
  readonly run: ReadonlySignal<Run<AnyGame>>;
  readonly behavior: ReadonlySignal<Behavior>;
  /** False while there is no picture to play toward. */
  readonly isPlayable: ReadonlySignal<boolean>;
  /** Whether the picture is one long game, which can be played roll by roll. */
  readonly isOneRun: ReadonlySignal<boolean>;
  readonly playback: Playback<AnyGame>;
  readonly isPlaying: Signal<boolean>;
  readonly look: ReadonlySignal<Look>;
  readonly zoom: Setting<Zoom | undefined>;
  /** True during a drag on the board, when the view must hold still. */
  readonly isHeld: Signal<boolean>;
  readonly setup: ReadonlySignal<Setup<D>>;
  /** What the board draws, which an export enlarges. */
  readonly shown: Signal<Picture | undefined>;
  /** Shown until the next edit. */
  readonly notice: Signal<Notice | undefined>;
  readonly history: History;
  /** A change past a limit is refused with a notice, and all stays as it was. */
  change(part: Change<D>): void;
  /** Changes the design. */
  edit(design: D): void;
  /** Changes both frames at once, or begins or ends a film. */
  editFilm(design: D): void;
  load(setup: Setup<D>, problems?: readonly string[]): void;
}

export function createStudio<D extends Design>(
  first: Setup<D>,
  firstProblems: readonly string[] = [],
): Studio<D> {
  const keys: StudioKeys = {
    ...setupKeys(first.design.page),
    stepping: unlinked(flag(false)),
    load: unlinked(whole(0, Infinity)),
    editsLast: unlinked(flag(false)),
    isRolling: unlinked(flag(false)),
  };
  const store = createStore(keys, { ...first, ...AT_REST, editsLast: false, load: 0 });
  const { values } = store;
  const isHeld = signal(false);
  const reel = createReel(store, isHeld);
  const design = reel.edited as ReadonlySignal<D>;
  const look = computed(() => values.value.look);
  const game = computed(() => gameOf(design.value));
  const run = runOf(game, values);
  const behavior = computed(() => behaviorOf(run.value));
  const isPlayable = computed(() => hasPicture(behavior.value));
  const openingRun = runOf(
    computed(() => gameOf(reel.design.value)),
    values,
  );
  const setup = computed(() => ({
    ...values.value,
    design: reel.design.value as D,
    givenFaces: (reel.film.value ? openingRun : run).value.givenFaces!,
  }));
  const playback = createPlayback(store, {
    run: computed(() => (isPlayable.value ? run.value : STAND_IN)),
    warmUp: computed(() => (look.value.showsWarmUp ? 0 : OPENING_ROLLS)),
    mostDots: LIMITS.dots,
  });
  const isPlaying = signal(false);
  const notice = signal<Notice>();
  const complain = (text: string | undefined): void =>
    void (notice.value = text ? { text, isProblem: true } : undefined);
  complain(sentences(...firstProblems));

  const replace = action((next: Setup & Pick<StudioValues, 'editsLast' | 'load'>): void => {
    isPlaying.value = false;
    reel.stop();
    complain(store.set({ ...next, ...AT_REST }));
  });
  // Looking around is not a change to undo. But each setup that was loaded has a view of its own.
  const history = createHistory(
    setup,
    (state) => writeLink({ ...state, zoom: undefined }),
    (state) =>
      replace(state.load === values.value.load ? { ...state, zoom: values.value.zoom } : state),
  );

  const apply = action((part: Change<D>): void => {
    const refusal = store.set(part);
    const { givenFaces } = setup.value;
    const lost = values.value.givenFaces.size - givenFaces.size;
    if (lost > 0) store.set({ givenFaces });
    if (refusal) complain(say.nothingChanged({ reason: refusal }));
    else complain(lost > 0 ? playbackWords.facesRefused({ count: lost }) : undefined);
  });

  const change = action((part: Change<D>): void => {
    const edited = part.design && withFrame(setup.value.design, reel.end.value, part.design);
    if (edited) reel.stop();
    apply(edited ? { ...part, design: edited } : part);
  });

  let loads = 0;
  const load = action((next: Setup<D>, problems: readonly string[] = []): void => {
    history.checkpoint();
    replace({ ...next, editsLast: false, load: ++loads });
    history.checkpoint();
    if (problems.length > 0) complain(sentences(...problems));
  });

  return {
    store,
    design,
    reel,
    game,
    run,
    behavior,
    isPlayable,
    isOneRun: computed(() => isPlayable.value && look.value.freshMoves === undefined),
    playback,
    isPlaying,
    look,
    zoom: store.bind('zoom'),
    isHeld,
    setup,
    shown: signal(),
    notice,
    history,
    change,
    edit: (edited) => change({ design: edited }),
    editFilm: action((filmed: D) => {
      isPlaying.value = false;
      apply({ design: filmed });
      if (!filmed.film) reel.seek(0);
    }),
    load,
  };
}
