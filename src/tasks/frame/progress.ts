import { attempt } from '../../notation/bad-input';
import { anyText, flag, oneOf, whole, type Values } from '../../state/kinds';
import { judge, type Verdict } from '../judge';
import { BRUSHES, type Task } from '../task';

/** The keys that every task has, besides its question's. */
export const PROGRESS_KEYS = {
  answer: anyText(),
  checked: flag(false),
  hinted: flag(false),
  shown: whole(0, 99),
  cursor: whole(0, 999),
  brush: oneOf(BRUSHES),
  words: flag(false),
};

export type Progress = Values<typeof PROGRESS_KEYS>;

export const UNTRIED = { answer: '', checked: false, hinted: false, shown: 0, cursor: 0 };

export interface Position {
  /** What the board shows: the reader's answer, or a solution's. */
  readonly answer: unknown;
  /** Why the reader's text is no answer, once they have asked. */
  readonly problem?: string | undefined;
  readonly verdict?: Verdict | undefined;
  /** Why the part of a solution that is showing is so. */
  readonly why?: string | undefined;
  readonly result?: 'right' | 'wrong' | 'shown' | undefined;
}

export function positionOf(task: Task, { answer: text, checked, shown }: Progress): Position {
  if (shown > task.strides.length) return { answer: task.solution, result: 'shown' };
  if (shown > 0) return task.strides[shown - 1]!;
  const isBlank = !(task.trial ? text : text.trim());
  const { value, refusal } = attempt(() => (isBlank ? task.start : task.read(text)));
  if (refusal) return { answer: task.start, problem: checked ? refusal : undefined };
  const problem = checked && !isBlank && task.trial?.obstacleTo(value);
  if (problem) return { answer: value, problem };
  const verdict = checked ? verdictOn(task, text, value) : undefined;
  return { answer: value, verdict, result: verdict && (verdict.isRight ? 'right' : 'wrong') };
}

/** Each task's latest. One press of Check asks for it twice, and so does each later render. */
const verdicts = new WeakMap<Task, { readonly text: string; readonly verdict: Verdict }>();

function verdictOn(task: Task, text: string, answer: unknown): Verdict {
  // A trial's verdict depends on its last run too.
  if (task.trial || verdicts.get(task)?.text !== text)
    verdicts.set(task, { text, verdict: judge(task, answer) });
  return verdicts.get(task)!.verdict;
}

export function isDone({ result }: Position): boolean {
  return result === 'right' || result === 'shown';
}
