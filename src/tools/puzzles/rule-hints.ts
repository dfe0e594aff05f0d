import * as say from '@words/guess-the-rule';
import { formatR } from '../../words/numbers';
import { LEVELS, type Guess } from './hidden-rules';

export const MOST_HINTS = 5;

/** Each tells something that neither the level's clue nor the hints before it have told. */
export function hintsAbout({ n, r, forbidden }: Guess, level: number): string[] {
  const offset = forbidden.find((each) => each > 0);
  return [
    say.cornersHint({ n }),
    ...(LEVELS[level - 1]!.rs.length > 1 ? [say.rHint({ r: formatR(r) })] : []),
    say.countHint({ offsets: forbidden.length }),
    forbidden.includes(0) ? say.missesCornersHint : say.reachesCornersHint,
    ...(offset === undefined ? [] : [say.offsetHint({ offset })]),
  ];
}
