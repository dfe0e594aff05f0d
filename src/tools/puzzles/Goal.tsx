import * as say from '@words/puzzles';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { Board } from '../../board/Board';
import { pictureOf } from '../../board/boards/picture';
import { Still } from '../../board/Still';
import { behaviorOf } from '../../engine';
import { hasPicture } from '../../model/picture';
import { gameOf, UNIT_SQUARE, usualRun, type MapDesign } from '../../model/setup';
import './Goal.css';

const DOTS = 60_000;

interface Props {
  readonly target: MapDesign;
  readonly design: MapDesign;
}

/** The picture to match, with nothing over it, beside what the reader's maps draw. */
export function Goal({ target, design }: Props): VNode {
  return (
    <div class="goal">
      <Picture name="goal" title={say.target} design={target} />
      <Picture name="attempt" title={say.attempt} design={design} />
    </div>
  );
}

interface PictureProps {
  readonly name: string;
  readonly title: string;
  readonly design: MapDesign;
}

function Picture({ name, title, design }: PictureProps): VNode {
  const dots = useMemo(() => {
    const game = gameOf(design);
    if (!hasPicture(behaviorOf(usualRun(game)))) return undefined;
    return { source: pictureOf(game), count: DOTS, leastInDraft: 0 };
  }, [design]);
  return (
    <div>
      <Still name={name}>{() => <Board bounds={UNIT_SQUARE} margin={10} dots={dots} />}</Still>
      <p class="hint">{title}</p>
    </div>
  );
}
