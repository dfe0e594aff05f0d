import { markedIfNeeded } from '../csv';
import { p5Program } from './p5';
import { matplotlibProgram, turtleProgram } from './python';
import type { Recipe } from './recipe';
import { fitsSpreadsheet, spreadsheetOf, type Sheet } from './spreadsheet';

export const TARGETS = ['turtle', 'matplotlib', 'sketch', 'spreadsheet'] as const;
export type Target = (typeof TARGETS)[number];

/** Rows of dots in a saved spreadsheet. */
export const SHEET_DOTS = 3000;

export interface Program {
  /** What is copied. */
  readonly text: string;
  readonly sheet?: Sheet;
  readonly fileName: string;
  readonly fileText: () => string;
}

/** None if the game is too much for this target. */
export function programOf(recipe: Recipe, target: Target): Program | undefined {
  if (target === 'spreadsheet') return fitsSpreadsheet(recipe) ? sheetProgram(recipe) : undefined;
  const write = { turtle: turtleProgram, matplotlib: matplotlibProgram, sketch: p5Program }[target];
  const text = write(recipe);
  const fileName = target === 'sketch' ? 'sketch.js' : 'chaos_game.py';
  return { text, fileName, fileText: () => text };
}

function sheetProgram(recipe: Recipe): Program {
  const sheet = spreadsheetOf(recipe, 1);
  const quoted = (cell: string): string =>
    /[",]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
  return {
    text: sheet.map((row) => `${row.join('\t')}\n`).join(''),
    sheet,
    fileName: 'chaos-game-formulas.csv',
    fileText: () =>
      markedIfNeeded(
        spreadsheetOf(recipe, SHEET_DOTS)
          .map((row) => `${row.map(quoted).join()}\r\n`)
          .join(''),
      ),
  };
}
