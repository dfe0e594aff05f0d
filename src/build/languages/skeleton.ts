// What is left of a passage without its words. A translation must have the same as the English.
import {
  compileMessageOrThrow,
  type CompiledMessageToken,
} from '@lingui/message-utils/compileMessage';
import JSON5 from 'json5';
import type { Nodes } from 'mdast';
import { compileMessage } from '../messages/compile.ts';
import { parseMdx } from '../parse-mdx.ts';
import { changeWords, splitPage, type Kind } from './passages.ts';

/** Each part is written so that a translator can find it. */
type Skeleton = readonly string[];

/** Nothing if the translation can stand in for the English. */
export function misfitOf(kind: Kind, english: unknown, translated: unknown): string | undefined {
  const wanted = new Set(SKELETONS[kind](english));
  try {
    const found = new Set(SKELETONS[kind](translated));
    const [lacking, extra] = [wanted.difference(found), found.difference(wanted)];
    const faults = [
      lacking.size > 0 && `lacks ${[...lacking].join(', ')}`,
      extra.size > 0 && `has ${[...extra].join(', ')}, which the English has not`,
    ];
    return faults.filter(Boolean).join('; ') || undefined;
  } catch (error) {
    return `cannot be read: ${(error as Error).message}`;
  }
}

const SKELETONS: Record<Kind, (passage: unknown) => Skeleton> = {
  messages: ofMessage,
  data: ofData,
  page: (source) => {
    const { frontmatter, body } = splitPage(source as string);
    const tree = parseMdx(body);
    const steps = tree.children.flatMap((node) => idOf(node) ?? []);
    return [...ofData(frontmatter), `the order ${steps.join(' → ')}`, ...ofNode(tree, '')];
  },
};

function ofMessage(message: unknown): Skeleton {
  if (typeof message !== 'string') throw new Error('text that begins with { needs quotes.');
  compileMessage(message);
  return [...ofTokens(compileMessageOrThrow(message)), ...(message.match(/<\/?\w+>/g) ?? [])];
}

/** Plurals differ between languages, so any number may be one, with any forms. */
function ofTokens(tokens: readonly CompiledMessageToken[]): Skeleton {
  return tokens.flatMap((token) => {
    if (typeof token === 'string') return [];
    const [name, form, detail] = token;
    if (form === undefined) return `{${name}}`;
    if (form === 'number') return detail ? `{${name}, number, percent}` : `{${name}, number}`;
    const cases = Object.entries(detail as object).filter(([, value]) => Array.isArray(value));
    return [
      form === 'plural'
        ? `{${name}, number}`
        : `{${name}, select, ${cases
            .map(([key]) => key)
            .sort()
            .join(' ')}}`,
      ...cases.flatMap(([, inner]) => ofTokens(inner as CompiledMessageToken[])),
    ];
  });
}

function ofData(data: unknown): Skeleton {
  const leaves = (value: unknown, path: string): Skeleton =>
    value instanceof Object
      ? Object.entries(value).flatMap(([key, inner]) => leaves(inner, `${path}/${key}`))
      : [`${path}: ${String(value)}`];
  return leaves(
    changeWords(data, () => '…'),
    '',
  );
}

/** Props that hold words. The keys of `choices` are names, and its values are words. */
const WORDED_PROPS = ['title', 'question', 'choices'];

type Element = Extract<Nodes, { attributes: unknown }>;

function propsOf({ attributes }: Element): string[] {
  return attributes.flatMap((prop) => {
    if (!('name' in prop)) return [];
    const { name, value } = prop;
    const text = value instanceof Object ? value.value : value;
    if (name === 'choices') return `${name}="${Object.keys(JSON5.parse<object>(text!)).join()}"`;
    return typeof text !== 'string' || WORDED_PROPS.includes(name) ? name : `${name}="${text}"`;
  });
}

function idOf(node: Nodes): string | undefined {
  if (!('attributes' in node)) return undefined;
  return /(?<=^| )id="(.*?)"/.exec(propsOf(node).join(' '))?.[1] ?? node.name ?? undefined;
}

/** Within a step, the order is free: a sentence may put its terms and letters where it needs them. */
function ofNode(node: Nodes, place: string): Skeleton {
  if (node.type === 'mdxjsEsm') return node.value.split('\n').filter(Boolean);
  if (!('children' in node)) return [];
  if (!('attributes' in node)) return node.children.flatMap((child) => ofNode(child, place));
  const within = place || ` in "${idOf(node) ?? ''}"`;
  return [
    `<${[node.name, ...propsOf(node).sort()].join(' ')}>${place}`,
    ...node.children.flatMap((child) => ofNode(child, within)),
  ];
}
