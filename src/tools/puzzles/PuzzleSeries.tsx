import { useSignal } from '@preact/signals';
import * as say from '@words/guess-the-rule';
import { range } from 'd3-array';
import { Fragment, type VNode } from 'preact';
import { Button } from '../../controls/Button';
import { Choice } from '../../controls/Choice';
import { CopyButton } from '../../controls/CopyButton';
import { Form } from '../../controls/Form';
import { useListener } from '../../hooks/use-listener';
import { hashOf } from '../../notation/fields';
import { inFull } from '../../platform/addresses';
import { whole } from '../../state/kinds';
import { freshSeed } from '../../state/seed';
import { setting } from '../../state/setting';
import { readHash, writeValues } from '../../state/values';
import { sentences } from '../../words/sentences';
import { MOST_PUZZLE } from './hidden-rules';

export interface Puzzle {
  /** It counts from 1. */
  readonly level: number;
  readonly puzzle: number;
}

interface Props {
  readonly levels: number;
  /** It is drawn afresh for each puzzle. */
  readonly children: (puzzle: Puzzle) => VNode;
}

/** Numbered puzzles in levels. The address says which one shows, so the browser's Back returns to the one before. */
export function PuzzleSeries({ levels, children }: Props): VNode {
  const keys = { level: whole(1, levels), puzzle: whole(0, MOST_PUZZLE, 1) };
  const hash = useSignal(location.hash);
  useListener(['hashchange'], () => {
    // The link to skip to the content is no puzzle.
    if (location.hash !== '#content') hash.value = location.hash;
  });
  const { values, problems } = readHash(keys, hash.value);
  const linkOf = (change: Partial<Puzzle> = {}): string =>
    hashOf(writeValues(keys, { ...values, ...change }));
  const options = range(1, levels + 1).map((level) => ({
    value: level,
    label: say.levelOption({ level }),
  }));

  return (
    <div class="stack">
      <Form class="control-row puzzle-choice">
        <Choice
          label={say.level}
          options={options}
          value={setting(values.level, (level) => (location.hash = linkOf({ level })))}
        />
        <Button onPress={() => (location.hash = linkOf({ puzzle: freshSeed() }))}>
          {say.newPuzzle}
        </Button>
        <CopyButton text={() => inFull(`${location.pathname}#${linkOf()}`)}>
          {say.copyLink}
        </CopyButton>
        <span class="tally">{say.puzzle({ puzzle: String(values.puzzle) })}</span>
      </Form>
      {problems.length > 0 && <p role="alert">{sentences(...problems)}</p>}
      <div>
        <Fragment key={linkOf()}>{children(values)}</Fragment>
      </div>
    </div>
  );
}
