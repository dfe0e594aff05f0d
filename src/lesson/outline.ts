import JSON5 from 'json5';
import type { Nodes } from 'mdast';
import { parseMdx } from '../build/parse-mdx';
import { PAGE_ANCHORS } from './anchors';

export interface StepOutline {
  readonly id: string;
  readonly title: string;
  /** The anchors of earlier steps whose idea it now holds. */
  readonly formerly: readonly string[];
  /** It comes after the ending. */
  readonly isFurther: boolean;
  readonly task: { readonly is: string; readonly given: string } | undefined;
  /** The question of its prediction. */
  readonly prediction: string | undefined;
  /** The label of each of its prediction's pictures, by name. */
  readonly choices: Readonly<Record<string, string>> | undefined;
}

/** By source. Each step, task and glossary entry asks about its lesson. */
const outlines = new Map<string, readonly StepOutline[]>();

/** A lesson's steps, read from its MDX. */
export function stepsOf(source: string): readonly StepOutline[] {
  if (!outlines.has(source)) outlines.set(source, checked(read(parseMdx(source))));
  return outlines.get(source)!;
}

function read(tree: Nodes): StepOutline[] {
  const [ending] = usesOf(tree, '<Ending>');
  return usesOf(tree, '<Step>').map((step) => {
    const [task, ...moreTasks] = usesOf(step, '<Task>');
    const [prediction] = usesOf(step, '<Predict>');
    const id = propOf(step, 'id');
    if (moreTasks.length > 0) throw new Error(`The step "${id}" may hold only one task.`);
    return {
      id,
      title: propOf(step, 'title', ''),
      formerly: propOf(step, 'formerly', '').split(' ').filter(Boolean),
      isFurther: ending !== undefined && step.position!.start.line > ending.position!.start.line,
      task: task && { is: propOf(task, 'is'), given: propOf(task, 'given', '') },
      prediction: prediction && propOf(prediction, 'question'),
      choices: prediction && choicesOf(prediction),
    };
  });
}

function checked(steps: readonly StepOutline[]): readonly StepOutline[] {
  const taken = new Set(PAGE_ANCHORS);
  for (const anchor of steps.flatMap(({ id, formerly }) => [id, ...formerly])) {
    if (!/^[a-z0-9-]+$/.test(anchor)) {
      throw new Error(`The step id "${anchor}" may hold only a-z, 0-9 and hyphens.`);
    }
    if (taken.has(anchor))
      throw new Error(`The step id "${anchor}" is already in use on the page.`);
    taken.add(anchor);
  }
  const tasks = steps.flatMap(({ task }) => (task ? JSON.stringify(task) : []));
  const twice = tasks.find((task, i) => tasks.indexOf(task) < i);
  if (twice) throw new Error(`The task ${twice} is set twice. Give one of them another seed.`);
  return steps;
}

/** Each use of a component, in the order of the text. */
function usesOf(node: Nodes, tag: string): Nodes[] {
  if ('attributes' in node && `<${node.name ?? ''}>` === tag) return [node];
  return 'children' in node ? node.children.flatMap((child) => usesOf(child, tag)) : [];
}

/** A prop that is plain text. Without `otherwise`, it must be there. */
function propOf(use: Nodes, prop: string, otherwise?: string): string {
  const { name, attributes } = use as Extract<Nodes, { attributes: unknown }>;
  const value =
    attributes.find((given) => 'name' in given && given.name === prop)?.value ?? otherwise;
  if (typeof value !== 'string') throw new Error(`Each <${name ?? ''}> needs ${prop}="…".`);
  return value;
}

function choicesOf(prediction: Nodes): StepOutline['choices'] {
  const { attributes } = prediction as Extract<Nodes, { attributes: unknown }>;
  const code = attributes.find((given) => 'name' in given && given.name === 'choices')?.value;
  return code && typeof code === 'object' ? JSON5.parse(code.value) : undefined;
}
