import { action, computed, signal, type ReadonlySignal, type Signal } from '@preact/signals';
import { checkBuildable, LIMITS, OPENING_ROLLS, type Outlook } from '../engine';
import { attempt } from '../formats/bad-input';
import { checkFaces } from '../formats/restore';
import {
  DEFAULT_POLYGON,
  DEFAULTS,
  gameOf,
  type AnyGame,
  type Design,
  type Look,
  type Setup,
  type Zoom,
} from '../formats/setup';
import { writeLink } from '../formats/write-link';
import type { Shown } from '../render/poster';
import { createHistory, type History } from './history';
import { createPlayback, type Playback } from './playback';
import { hasPicture, outlookOf } from './studio-picture';

/** Played, unseen, while the real game cannot be. */
const STAND_IN = gameOf(DEFAULT_POLYGON);

export interface Notice {
  readonly text: string;
  readonly isProblem: boolean;
}

/** The model of the playground and the editor: a design that can be edited, and its run. */
export interface Studio<D extends Design = Design> {
  readonly design: ReadonlySignal<D>;
  readonly game: ReadonlySignal<AnyGame>;
  readonly outlook: ReadonlySignal<Outlook>;
  /** False while there is no picture to play toward. */
  readonly isPlayable: ReadonlySignal<boolean>;
  /** Whether the picture is one long game, which can be played roll by roll. */
  readonly isOneRun: ReadonlySignal<boolean>;
  readonly playback: Playback<AnyGame>;
  readonly isPlaying: Signal<boolean>;
  readonly look: Signal<Look>;
  readonly zoom: Signal<Zoom | undefined>;
  /** True during a drag on the board, when the view must hold still. */
  readonly isHeld: Signal<boolean>;
  readonly setup: ReadonlySignal<Setup<D>>;
  /** What the board draws, which an export enlarges. */
  readonly shown: Signal<Shown | undefined>;
  /** Shown until the next edit. */
  readonly notice: Signal<Notice | undefined>;
  readonly history: History;
  /** A design past a limit is refused with a notice, and the old one stays. */
  edit(design: D): void;
  load(setup: Setup<D>, problems?: readonly string[]): void;
}

export function createStudio<D extends Design>(first: Setup<D>): Studio<D> {
  const design = signal(first.design);
  const look = signal(first.look);
  const zoom = signal<Zoom>();
  const notice = signal<Notice>();
  const isPlaying = signal(false);
  const game = computed(() => gameOf(design.value));
  const outlook = computed(() => outlookOf(game.value));
  const isPlayable = computed(() => hasPicture(outlook.value));
  const playback = createPlayback<AnyGame>({
    game: computed(() => (isPlayable.value ? game.value : STAND_IN)),
    warmUp: computed(() => (look.value.showsWarmUp ? 0 : OPENING_ROLLS)),
    mostDots: LIMITS.dots,
  });
  const { seed, start, count, givenFaces } = playback;
  const setup = computed(() => ({
    design: design.value,
    look: look.value,
    seed: seed.value,
    dots: count.value,
    start: start.value,
    givenFaces: givenFaces.value,
    zoom: zoom.value,
  }));

  /** A reader's own rolls may be forbidden in an edited game. The seed then takes over. */
  const dropRefusedFaces = (): void => {
    if (givenFaces.value.size > 0 && attempt(() => checkFaces(playback.run.value)).refusal)
      givenFaces.value = DEFAULTS.givenFaces;
  };

  const apply = action((next: Setup<D>): void => {
    isPlaying.value = false;
    notice.value = undefined;
    playback.reset();
    design.value = next.design;
    look.value = next.look;
    seed.value = next.seed;
    count.value = next.dots;
    start.value = next.start;
    givenFaces.value = next.givenFaces;
    zoom.value = next.zoom;
    dropRefusedFaces();
  });
  apply(first);
  // Looking around is not a change to undo.
  const history = createHistory(setup, (state) => writeLink({ ...state, zoom: undefined }), apply);

  const edit = action((next: D): void => {
    const { refusal } = attempt(() => {
      const edited = gameOf(next);
      if (edited.moves.length > 0) checkBuildable(edited);
    });
    notice.value = refusal
      ? { text: `${refusal} Nothing was changed.`, isProblem: true }
      : undefined;
    if (refusal) return;
    design.value = next;
    dropRefusedFaces();
  });

  const load = action((next: Setup<D>, problems: readonly string[] = []): void => {
    history.checkpoint();
    apply(next);
    history.checkpoint();
    if (problems.length > 0) notice.value = { text: problems.join(' '), isProblem: true };
  });

  return {
    design,
    game,
    outlook,
    isPlayable,
    isOneRun: computed(() => isPlayable.value && look.value.freshMoves === undefined),
    playback,
    isPlaying,
    look,
    zoom,
    isHeld: signal(false),
    setup,
    shown: signal(),
    notice,
    history,
    edit,
    load,
  };
}
