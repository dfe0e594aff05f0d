import { useComputed, useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { Board } from '../../board/Board';
import { Figure } from '../../board/Figure';
import { Button } from '../../controls/Button';
import { Choice } from '../../controls/Choice';
import { CopyButton } from '../../controls/CopyButton';
import { CornerSlider } from '../../controls/CornerSlider';
import { Form } from '../../controls/Form';
import { RSlider } from '../../controls/RSlider';
import { RuleRing, RuleSets } from '../../controls/RuleRing';
import { setting } from '../../controls/setting';
import { hasEndlessGame } from '../../engine';
import { DEFAULTS } from '../../formats/setup';
import { stepThrough } from '../../state/beats';
import { freshSeed } from '../../state/seed';
import { useOnce } from '../../state/use-once';
import { describeDeadEnd } from '../../words/game-sentence';
import { countOf } from '../../words/numbers';
import { pictureOf } from '../parts/picture';
import { PictureBoard } from '../parts/PictureBoard';
import { gameOfGuess, hiddenRule, LEVELS, type Guess } from './hidden-rules';
import { AROUND_POLYGON, judgeAgainst } from './judge';
import { describeMatch } from './Match';
import { openPuzzle, usePuzzleLink } from './use-puzzle-link';

export function GuessTheRule(): VNode {
  const { level, puzzle, problem } = usePuzzleLink().value;
  const levels = LEVELS.map((_, i) => ({ value: i + 1, label: `Level ${i + 1}` }));
  return (
    <div class="stack">
      <Form class="control-row">
        <Choice
          label="Level"
          options={levels}
          value={setting(level, (chosen) => openPuzzle(chosen, puzzle))}
        />
        <Button onPress={() => openPuzzle(level, freshSeed())}>New puzzle</Button>
        <CopyButton
          text={() => `${location.origin}${location.pathname}#level=${level}&puzzle=${puzzle}`}
        >
          Copy link
        </CopyButton>
        <span class="tally">
          Puzzle {puzzle}. {LEVELS[level - 1]!.clue}
        </span>
      </Form>
      {problem && <p role="alert">{problem}</p>}
      <div>
        <Round key={`${level} ${puzzle}`} hidden={hiddenRule(level, puzzle)} />
      </div>
    </div>
  );
}

function Round({ hidden }: { readonly hidden: Guess }): VNode {
  const target = useOnce(() => gameOfGuess(hidden));
  const source = useOnce(() => pictureOf(target));
  const judge = useOnce(() => judgeAgainst(target, AROUND_POLYGON));
  const guess = useSignal<Guess>({ n: 4, r: 0.5, forbidden: [] });
  const hintsGiven = useSignal(0);
  const game = useComputed(() => gameOfGuess(guess.value));
  const match = useComputed(() => judge(game.value)).value;
  const { n, r, forbidden } = guess.value;
  const change = (part: Partial<Guess>): void => void (guess.value = { ...guess.value, ...part });
  const hints = [
    `It has ${hidden.n} corners.`,
    `Its r is ${hidden.r}.`,
    `It forbids ${countOf(hidden.forbidden.length, 'offset')}. Which cells of level 2 are empty?`,
  ];

  return (
    <Figure
      name="guess-the-rule"
      embed={false}
      description="A picture to match, beside the picture of your guess."
      beats={stepThrough(hintsGiven, [1, 2, 3])}
      detail={<p aria-live="polite">{hints.slice(0, hintsGiven.value).join(' ')}</p>}
      status={<b>{describeMatch(match)}</b>}
      problem={hasEndlessGame(game.value) ? undefined : describeDeadEnd(game.value)}
      controls={
        <div class="control-row spaced">
          <CornerSlider
            n={setting(n, (corners) =>
              change({ n: corners, forbidden: forbidden.filter((offset) => offset < corners) }),
            )}
            max={8}
          />
          <RSlider
            r={setting(r, (value) => change({ r: value }))}
            min={0.3}
            max={0.6}
            step={0.05}
          />
          <Button
            isUnavailable={hintsGiven.value === hints.length}
            onPress={() => hintsGiven.value++}
          >
            Hint
          </Button>
        </div>
      }
    >
      <Board
        title="The picture to match"
        bounds={AROUND_POLYGON}
        margin={32}
        dots={{ source, count: DEFAULTS.dots }}
      />
      <PictureBoard title="Your guess" game={game.value} bounds={AROUND_POLYGON} margin={32} />
      <RuleRing
        n={n}
        from="last vertex"
        forbidden={setting(forbidden, (offsets) => change({ forbidden: offsets }))}
      >
        <RuleSets n={n} forbidden={forbidden} />
      </RuleRing>
    </Figure>
  );
}
