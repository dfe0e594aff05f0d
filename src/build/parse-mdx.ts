import type { Root } from 'mdast';
import remarkMath from 'remark-math';
import remarkMdx from 'remark-mdx';
import remarkParse from 'remark-parse';
import { unified } from 'unified';

/** It must know formulas, whose braces would otherwise be read as code. */
const parser = unified().use(remarkParse).use(remarkMath).use(remarkMdx);

export function parseMdx(source: string): Root {
  return parser.parse(source);
}
