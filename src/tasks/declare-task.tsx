import type { VNode } from 'preact';
import { useEffect, useLayoutEffect } from 'preact/hooks';
import { WithState, type Declared } from '../board/declare-figure';
import { useOnce } from '../hooks/use-once';
import type { TaskEvent } from '../model/result';
import { hashOf } from '../notation/fields';
import {
  checkedAmong,
  optional,
  seed,
  type Declaration,
  type TextKind,
  type Values,
} from '../state/kinds';
import { createStore, type Store } from '../state/store';
import { readHash, writeValues } from '../state/values';
import { chanceOf, type Chance } from './chance';
import { keepAttempt } from './frame/keep-attempt';
import { isDone, positionOf, PROGRESS_KEYS, UNTRIED, type Progress } from './frame/progress';
import { TaskFigure } from './frame/TaskFigure';
import type { Task } from './task';

type Details = Readonly<Record<string, Pick<TextKind<unknown>, 'parse'>>>;

type Given<S extends Declaration, D extends Details> = Values<S> & {
  readonly [K in keyof D]: ReturnType<D[K]['parse']> | undefined;
};

interface Question<S extends Declaration, D extends Details, A> {
  /** Its address as an embed, so it never changes. Nor do its keys, or the task that a seed gives. */
  readonly name: string;
  /** What stays the same for "Another one". */
  readonly settings: S;
  /** What the seed decides, unless an author fixes it. "Another one" sets it free. */
  readonly details: D;
  /** Throws BadInput if what is given allows no task. */
  readonly make: (given: Given<S, D>, chance: Chance) => Task<A>;
}

export interface TaskProps {
  /** Its settings, details and seed, as in a link. */
  readonly given?: string | undefined;
  /** Its id in the reader's work. Without one, nothing is kept. */
  readonly keptAs?: string | undefined;
  /** One of a set that a whole class shares, so there is no other one. */
  readonly isFixed?: boolean;
  readonly onEvent?: (event: TaskEvent) => void;
  readonly store?: Store<Declaration>;
}

export interface DeclaredTask {
  (props: TaskProps): VNode;
  readonly declared: Declared;
  /** The task that a state's values ask. */
  readonly taskAt: (values: Values<Declaration>) => Task;
}

/** Enough for the tasks of a page, and small enough that "Another one" never piles up. */
const MOST_REMEMBERED = 32;

/** Some settings allow only a few tasks, so a new seed may give the old one. */
const MOST_SEEDS_TRIED = 20;

/** A figure that asks one sort of question, endlessly. */
export function declareTask<S extends Declaration, D extends Details, A>({
  name,
  settings,
  details,
  make,
}: Question<S, D, A>): DeclaredTask {
  const open = Object.entries(details).map(
    ([key, kind]) => [key, optional(kind as TextKind<unknown>)] as const,
  );
  const asked: Declaration = { ...settings, ...Object.fromEntries(open), seed: seed(1) };
  const made = new Map<string, Task>();

  const taskAt = (values: Values<Declaration>): Task => {
    const key = hashOf(writeValues(asked, values));
    if (!made.has(key)) {
      if (made.size === MOST_REMEMBERED) made.clear();
      made.set(key, make(values as Given<S, D>, chanceOf(values['seed'] as number)) as Task);
    }
    return made.get(key)!;
  };

  const another = (values: Values<Declaration>): object => {
    const free = Object.fromEntries(open.map(([key]) => [key, undefined]));
    for (let tries = 1; ; tries++) {
      const changes = { ...free, ...UNTRIED, seed: ((values['seed'] as number) + tries) % 1e6 };
      const isNew = !asksTheSame(taskAt({ ...values, ...changes }), taskAt(values));
      if (isNew || tries === MOST_SEEDS_TRIED) return changes;
    }
  };

  // The settings must allow a task with or without the details.
  const checkAsked = (_: unknown, values: Values<Declaration>): void => {
    taskAt(values);
    taskAt({ ...values, ...Object.fromEntries(open.map(([key]) => [key, undefined])) });
  };
  const checked = Object.entries(asked).map(
    ([key, kind]) => [key, key === 'seed' ? kind : checkedAmong(kind, checkAsked)] as const,
  );
  const state: Declaration = { ...Object.fromEntries(checked), ...PROGRESS_KEYS };

  const beats: Declared['beats'] = {
    next: (values) =>
      isDone(positionOf(taskAt(values), values as Progress))
        ? undefined
        : { shown: (values as Progress).shown + 1 },
  };

  const Component = ({ given = '', keptAs, isFixed, onEvent, ...props }: TaskProps): VNode => {
    const store = useOnce(() => props.store ?? createStore(state, readHash(state, given).values));
    const first = useOnce(() => taskAt(store.values.peek()));
    // A verdict that took a run cannot come back without one.
    const afresh = first.trial && { checked: false };
    useLayoutEffect(() => (keptAs ? keepAttempt(store, keptAs, afresh) : undefined), []);
    const values = store.values.value;
    const task = taskAt(values);
    const { checked, shown } = values as Progress;
    const mayWantAnother = !isFixed && (checked || shown > 0);
    // It is made while the reader reads the reply, so that the press has only to show it.
    useEffect(() => {
      if (mayWantAnother) another(values);
    }, [task, mayWantAnother]);
    return (
      <WithState name={name} store={store} beats={beats}>
        <TaskFigure
          task={task}
          isAnother={keptAs !== undefined && !asksTheSame(task, first)}
          store={store as unknown as Store<typeof PROGRESS_KEYS>}
          keptAs={keptAs}
          onEvent={onEvent}
          onAnother={isFixed ? undefined : () => store.set(another(values))}
        />
      </WithState>
    );
  };
  return Object.assign(Component, { declared: { name, state, beats }, taskAt });
}

function asksTheSame(one: Task, other: Task): boolean {
  return one.question === other.question && one.scene === other.scene;
}
