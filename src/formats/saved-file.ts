import { BadInput } from './bad-input';
import { restore, VERSION, type Restored } from './restore';
import type { Setup } from './setup';
import { fieldsOf } from './write-link';

const FORMAT = 'chaos-game';

export interface Saved extends Restored {
  readonly name: string;
}

/** The text of a saved file, which is also what the browser stores. */
export function writeSaved(setup: Setup, name: string): string {
  const file = {
    format: FORMAT,
    version: VERSION,
    name,
    page: setup.design.page,
    settings: fieldsOf(setup),
  };
  return `${JSON.stringify(file, undefined, 2)}\n`;
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function readSaved(text: string): Saved {
  const file = parseJson(text);
  if (!isRecord(file))
    throw new BadInput('This file is cut short or damaged: it is not complete JSON.');
  const { format, version, name, page, settings } = file;
  if (format !== FORMAT) throw new BadInput('This JSON file was not saved by the Chaos Game.');
  if (typeof version === 'number' && version > VERSION) {
    throw new BadInput(
      `This file is from a newer version of the course (format ${version}). To get the update, close every tab of this site and open it again.`,
    );
  }
  if (version !== VERSION || (page !== 'playground' && page !== 'editor') || !isRecord(settings)) {
    throw new BadInput('This file is damaged: it needs a version, a page and settings.');
  }
  const fields = Object.entries(settings).map(
    ([key, value]) => [key, typeof value === 'string' ? value : JSON.stringify(value)] as const,
  );
  return {
    ...restore(page, Object.fromEntries(fields)),
    name: typeof name === 'string' ? name : '',
  };
}
