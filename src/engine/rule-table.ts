import { checkGame, type Game } from './game';
import { checkLimit, GameError, LIMITS } from './limits';
import { forbids, memoryOf, type Rule } from './rule';

/** The state before the first roll. */
export const FIRST_STATE = 0;
export const FORBIDDEN = -1;

/**
 * A state stands for the recent rolls that the rule can see. States are numbered by
 * how soon a game can reach them. Both arrays are read at `state * moveCount + move`
 * and give the following state, or FORBIDDEN.
 */
export interface RuleTable {
  readonly moveCount: number;
  readonly stateCount: number;
  /** What the rule allows. A move of weight zero never comes up, so it counts as forbidden. */
  readonly legal: Int32Array;
  /** The legal moves after which the game can go on for ever. */
  readonly playable: Int32Array;
}

const tables = new WeakMap<Game, RuleTable>();

export function ruleTableOf(game: Game): RuleTable {
  let table = tables.get(game);
  if (!table) {
    checkGame(game);
    const moveCount = game.moves.length;
    checkOffsets(game.rule, moveCount);
    const legal = listLegalMoves(game);
    const stateCount = legal.length / moveCount;
    table = { moveCount, stateCount, legal, playable: withoutDeadEnds(legal, moveCount) };
    tables.set(game, table);
  }
  return table;
}

export function playableMoves({ playable, moveCount }: RuleTable, state: number): number[] {
  const row = playable.subarray(state * moveCount, (state + 1) * moveCount);
  return [...row.keys()].filter((move) => row[move] !== FORBIDDEN);
}

function checkOffsets({ forbid = [], afterRepeat = [], afterOffset = [] }: Rule, n: number): void {
  const wrong = [...forbid, afterRepeat, ...afterOffset]
    .flat()
    .find((offset) => !Number.isInteger(offset) || offset < 0 || offset >= n);
  if (wrong !== undefined) {
    throw new GameError(`With ${n} vertices, offsets run from 0 to ${n - 1}; ${wrong} is not one.`);
  }
}

function listLegalMoves({ rule, weights }: Game): Int32Array {
  const n = weights.length;
  const memory = memoryOf(rule);
  checkLimit(memory, LIMITS.memory, 'moves of memory');
  // A history is a number in base n + 1: newest roll in the last digit, 0 for no roll yet.
  const historyCount = (n + 1) ** memory;
  const histories = [0];
  const stateOfHistory = new Map([[0, FIRST_STATE]]);
  const legal: number[] = [];
  for (const history of histories) {
    const recent = rollsIn(history, n);
    for (let move = 0; move < n; move++) {
      if (weights[move] === 0 || forbids(rule, n, recent, move)) {
        legal.push(FORBIDDEN);
        continue;
      }
      const following = (history * (n + 1) + move + 1) % historyCount;
      let state = stateOfHistory.get(following);
      if (state === undefined) {
        state = histories.push(following) - 1;
        stateOfHistory.set(following, state);
        checkLimit(histories.length, LIMITS.states, 'states of memory in a rule');
      }
      legal.push(state);
    }
  }
  return Int32Array.from(legal);
}

function rollsIn(history: number, n: number): number[] {
  const rolls: number[] = [];
  for (let rest = history; rest > 0; rest = Math.floor(rest / (n + 1))) {
    rolls.push((rest % (n + 1)) - 1);
  }
  return rolls;
}

/** Closing one dead end can make another, so this sweeps until nothing changes. */
function withoutDeadEnds(legal: Int32Array, n: number): Int32Array {
  const playable = legal.slice();
  for (let changed = true; changed;) {
    changed = false;
    const hasMove = new Uint8Array(legal.length / n);
    playable.forEach((state, i) => {
      if (state !== FORBIDDEN) hasMove[Math.floor(i / n)] = 1;
    });
    playable.forEach((state, i) => {
      if (state === FORBIDDEN || hasMove[state]) return;
      playable[i] = FORBIDDEN;
      changed = true;
    });
  }
  return playable;
}
