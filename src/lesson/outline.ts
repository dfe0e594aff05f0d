/** The anchor of the closing questions, which follow the last step. */
export const QUESTIONS = 'questions';

/** The anchors of a lesson's steps, read from its MDX. */
export function stepsOf(source: string): string[] {
  const steps = [...source.matchAll(/<Step\b[^>]*?\sid="([^"]*)"/g)].map(([, id]) => id!);
  const taken = new Set([QUESTIONS, 'content', 'end', 'present', 'offline']);
  for (const step of steps) {
    if (!/^[a-z0-9-]+$/.test(step)) {
      throw new Error(`The step id "${step}" may hold only a-z, 0-9 and hyphens.`);
    }
    if (taken.has(step)) throw new Error(`The step id "${step}" is already in use on the page.`);
    taken.add(step);
  }
  return steps;
}

/** The anchor of one closing question: questions-1, questions-2 and so on. */
export function questionAnchor(source: string, ask: string): string {
  const asks = [...source.matchAll(/<Question\s+ask="([^"]*)"/g)].map(([, text]) => text);
  return `${QUESTIONS}-${asks.indexOf(ask) + 1}`;
}

/** The figures that a lesson imports, as paths under src/figures. */
export function figuresOf(source: string): string[] {
  return [...source.matchAll(/^import .* from '@figures\/([\w-]+\/\w+)';$/gm)].map(
    ([, path]) => path!,
  );
}
