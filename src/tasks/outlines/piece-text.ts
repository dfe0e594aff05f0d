import * as say from '@words/task-copies';
import { range } from 'd3-array';
import { BadInput, quote } from '../../notation/bad-input';
import { decimalMark } from '../../words/numbers';
import { numbersIn, type Coordinates } from '../coordinates';
import type { Task } from '../task';
import { withinHalfTurn, type Freedom, type Piece, type Pieces } from './pieces';

/** In coordinates. No board shows a place farther out. */
const FARTHEST = 1000;

/** Outlines as they are typed: (x, y, turn, flipped), or as much of that as can be changed. */
export function piecesAsText(
  count: number,
  coordinates: Coordinates,
  { turnStep, canFlip }: Freedom,
): Pick<Task<Pieces>, 'label' | 'read' | 'write'> {
  const each = canFlip ? 4 : turnStep ? 3 : 2;
  const writePiece = ({ at, turn, isFlipped }: Piece): string => {
    const { x, y } = coordinates.of(at);
    const degrees = withinHalfTurn(Math.round(turn));
    return `(${[x, y, degrees, Number(isFlipped)].slice(0, each).join(decimalMark() === ',' ? '; ' : ', ')})`;
  };
  return {
    label: say.label({ each }),
    read(text) {
      const numbers = numbersIn(text, (found) => found === each * count);
      if (numbers.length !== each * count || numbers.some((number) => Math.abs(number) > FARTHEST))
        throw new BadInput(say.notOutlines({ text: quote(text), each, count }));
      return range(count).map((i) => {
        const [x = 0, y = 0, turn = 0, flips = 0] = numbers.slice(each * i, each * (i + 1));
        return { at: coordinates.toBoard({ x, y }), turn, isFlipped: flips !== 0 };
      });
    },
    write: (pieces) => pieces.map(writePiece).join(' '),
  };
}
