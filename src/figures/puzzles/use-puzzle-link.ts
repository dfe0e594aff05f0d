import { useSignal, type ReadonlySignal } from '@preact/signals';
import { useLayoutEffect } from 'preact/hooks';
import { FieldReader } from '../../formats/field-reader';
import { readWhole } from '../../formats/read-number';
import { fieldsIn } from '../../formats/restore';
import { LEVELS, MOST_PUZZLE } from './hidden-rules';

interface PuzzleLink {
  readonly level: number;
  readonly puzzle: number;
  readonly problem: string;
}

function readPuzzleLink(): PuzzleLink {
  const fields = new FieldReader(fieldsIn(location.hash));
  const level = fields.read('level', (text) => readWhole(text, 1, LEVELS.length)) ?? 1;
  const puzzle = fields.read('puzzle', (text) => readWhole(text, 0, MOST_PUZZLE)) ?? 1;
  return { level, puzzle, problem: fields.problems.join(' ') };
}

export function openPuzzle(level: number, puzzle: number): void {
  location.hash = `level=${level}&puzzle=${puzzle}`;
}

export function usePuzzleLink(): ReadonlySignal<PuzzleLink> {
  const link = useSignal(readPuzzleLink());
  useLayoutEffect(() => {
    const listening = new AbortController();
    addEventListener(
      'hashchange',
      () => location.hash !== '#content' && (link.value = readPuzzleLink()),
      listening,
    );
    return () => listening.abort();
  }, []);
  return link;
}
