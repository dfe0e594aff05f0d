import { getCollection, getEntry, type CollectionEntry } from 'astro:content';
import { stepsOf } from './outline';

type Lesson = CollectionEntry<'lessons'>;

export async function lessonsInOrder(): Promise<Lesson[]> {
  const lessons = await getCollection('lessons');
  return lessons.toSorted((a, b) => a.data.number - b.data.number);
}

/** A lesson with its steps' anchors in order. Fails the build if it lacks the step named. */
export async function findStep(
  slug: string,
  step: string,
): Promise<{ lesson: Lesson; steps: string[] }> {
  const lesson = await getEntry('lessons', slug);
  const steps = stepsOf(lesson?.body ?? '');
  if (!lesson || !steps.includes(step)) {
    throw new Error(`The lesson "${slug}" has no <Step id="${step}">.`);
  }
  return { lesson, steps };
}

/** The lessons that have notes for teachers. */
export async function lessonsWithNotes(): Promise<
  { lesson: Lesson; notes: CollectionEntry<'teacherNotes'>['data'] }[]
> {
  const all = await getCollection('teacherNotes');
  return (await lessonsInOrder()).flatMap((lesson) =>
    all.filter(({ id }) => id === lesson.id).map(({ data }) => ({ lesson, notes: data })),
  );
}
