/** The anchor of the closing questions, which follow the last step. */
export const QUESTIONS = 'questions';

/** The anchors of a lesson's steps, read from its MDX. */
export function stepsOf(source: string): string[] {
  const steps = [...source.matchAll(/<Step\b[^>]*?\sid="([^"]*)"/g)].map(([, id]) => id!);
  const taken = new Set([QUESTIONS, 'content']);
  for (const step of steps) {
    if (!/^[a-z0-9-]+$/.test(step)) {
      throw new Error(`The step id "${step}" may hold only a-z, 0-9 and hyphens.`);
    }
    if (taken.has(step)) throw new Error(`The step id "${step}" is already in use on the page.`);
    taken.add(step);
  }
  return steps;
}
