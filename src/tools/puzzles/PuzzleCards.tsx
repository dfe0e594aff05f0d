import * as say from '@words/puzzles';
import type { VNode } from 'preact';
import { Still } from '../../board/Still';
import { addressOf } from '../../platform/addresses';
import { levelOf } from './levels';
import { wasSolved } from './solved';
import { useStored } from '../../hooks/use-stored';
import { LinkPicture } from '../../board/boards/SetupPicture';
import './PuzzleCards.css';

interface Props {
  readonly puzzles: readonly {
    readonly id: string;
    readonly title: string;
    readonly edits: number;
    readonly target: string;
  }[];
}

export function PuzzleCards({ puzzles }: Props): VNode {
  const solved = useStored(() => puzzles.map(({ id }) => id).filter(wasSolved));
  return (
    <ol class="cards small">
      {puzzles.map(({ id, title, edits, target }) => (
        <li key={id}>
          <a href={addressOf(`puzzles/${id}/`)}>
            {/* Without color, which would give the copies away. */}
            <Still name={id}>
              {() => <LinkPicture page="editor" link={`${target}&color=none`} />}
            </Still>
            <b>{title}</b>
            {say.level({ level: levelOf(edits), edits })}
            {solved.value.includes(id) && <span class="solved-mark">{say.solvedMark}</span>}
          </a>
        </li>
      ))}
    </ol>
  );
}
