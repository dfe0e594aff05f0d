/** The fewest edits that a map puzzle of each level takes, from the hardest down. */
const LEVELS = [
  { level: 'veryHard', fewest: 12 },
  { level: 'hard', fewest: 9 },
  { level: 'medium', fewest: 4 },
  { level: 'easy', fewest: 0 },
] as const;

export function levelOf(edits: number): (typeof LEVELS)[number]['level'] {
  return LEVELS.find(({ fewest }) => edits >= fewest)!.level;
}
