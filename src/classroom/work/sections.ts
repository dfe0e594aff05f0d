// Sorts the ids in records under the lessons and practice sets that they belong to.
import * as say from '@words/work-sections';
import { union } from 'd3-array';
import type { WorkRecord } from '../../model/work-record';
import { addressOf, lessonAddress } from '../../platform/addresses';
import type { Syllabus } from './syllabus';

/** An entry that this release does not know has its id for a title, and no address. */
export interface Entry {
  readonly id: string;
  readonly title: string;
  readonly href?: string;
}

export interface TaskEntry extends Entry {
  /** Where to put it to a class. */
  readonly slide?: string;
  readonly isFurther?: boolean;
}

export interface PredictionEntry extends Entry {
  readonly choices?: Readonly<Record<string, string>>;
}

export interface Section {
  readonly key: string;
  readonly title: string;
  readonly shortTitle: string;
  readonly tasks: readonly TaskEntry[];
  readonly predictions: readonly PredictionEntry[];
}

/** Every lesson, then each practice set that these records have begun, then whatever else they hold. */
export function sectionsOf(
  { lessons, ideas }: Syllabus,
  records: readonly WorkRecord[],
): Section[] {
  const tried = [...union(...records.map(({ results }) => results.keys()))];
  const guessed = [...union(...records.map(({ guesses }) => guesses.keys()))];
  const seeds = union(tried.flatMap((id) => /^practice\/(\d+)\//.exec(id)?.[1] ?? []));
  const known = [
    ...lessons.map(lessonSection),
    ...[...seeds].sort((a, b) => Number(a) - Number(b)).map((seed) => practiceSection(seed, ideas)),
  ];
  const unknown = {
    key: 'unknown',
    title: say.unknown,
    shortTitle: say.unknown,
    tasks: notAmong(
      known.flatMap(({ tasks }) => tasks),
      tried,
    ),
    predictions: notAmong(
      known.flatMap(({ predictions }) => predictions),
      guessed,
    ),
  };
  return [...known, unknown].filter(
    ({ tasks, predictions }) => tasks.length + predictions.length > 0,
  );
}

function notAmong(entries: readonly Entry[], ids: readonly string[]): Entry[] {
  const known = new Set(entries.map(({ id }) => id));
  return ids
    .filter((id) => !known.has(id))
    .sort()
    .map((id) => ({ id, title: id }));
}

function lessonSection({
  slug,
  number,
  title,
  tasks,
  predictions,
}: Syllabus['lessons'][number]): Section {
  const placeOf = (step: string): Omit<Entry, 'title'> => ({
    id: `${slug}/${step}`,
    href: lessonAddress(slug, step),
  });
  return {
    key: slug,
    title: say.lessonTitle({ lesson: number, title }),
    shortTitle: say.lesson({ lesson: number }),
    tasks: tasks.map((task) => ({
      ...task,
      ...placeOf(task.id),
      slide: `${lessonAddress(slug)}?present#${task.id}`,
    })),
    predictions: predictions.map(({ id, question, choices }) => ({
      ...placeOf(id),
      title: question,
      choices,
    })),
  };
}

function practiceSection(seed: string, ideas: readonly string[]): Section {
  const title = say.practiceSet({ seed });
  return {
    key: `practice/${seed}`,
    title,
    shortTitle: title,
    tasks: ideas.map((idea, i) => ({
      id: `practice/${seed}/${i + 1}`,
      title: say.practiceTask({ task: i + 1, idea }),
      href: addressOf(`practice/#seed=${seed}`),
    })),
    predictions: [],
  };
}

/** The map puzzles in the course's order, and then the others. */
export function puzzlesOf({ puzzles }: Syllabus, solved: readonly string[]): Entry[] {
  const ofMaps = puzzles
    .filter(({ id }) => solved.includes(id))
    .map((puzzle) => ({ ...puzzle, href: addressOf(`puzzles/${puzzle.id}/`) }));
  const others = notAmong(ofMaps, solved).map((entry) => {
    const [, hidden, level, puzzle] = /^guess-the-(rule|turn)\/(\d+)\/(\d+)$/.exec(entry.id) ?? [];
    if (!level || !puzzle) return entry;
    const href = addressOf(`puzzles/guess-the-${hidden}/#level=${level}&puzzle=${puzzle}`);
    const titleOf = hidden === 'rule' ? say.rulePuzzle : say.turnPuzzle;
    return { id: entry.id, title: titleOf({ level, puzzle }), href };
  });
  return [...ofMaps, ...others];
}
