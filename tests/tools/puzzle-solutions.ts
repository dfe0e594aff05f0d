/** The shortest known way through each map puzzle, in the edits of puzzle-edits.ts. */
export const SOLUTIONS = {
  lean: 'move A -1 -1 to 0 12',
  hourglass: 'turn A 180',
  'quarter-turn': 'turn A 90',
  'missing-tile': 'duplicate A; move H -1 -1 to 16 8',
  'letter-h': 'move B -1 -1 to 8 8; delete G',
  headstand: 'move A -1 -1 to 6 0; move B -1 -1 to 0 12; move C -1 -1 to 12 12',
  mirror: 'flip B; flip C; turn C 180',
  'big-and-small':
    'stretch B 1 1 to 16 16; stretch A 1 -1 to 8 16; stretch C -1 1 to 16 8; duplicate A; move D -1 -1 to 16 16',
  lace: 'turn A -90; add; move B -1 -1 to 6 12; add; turn C 90; move C -1 -1 to 24 0',
  bricks:
    'stretch A 1 1 to 12 8; duplicate A; move B -1 -1 to 12 0; duplicate A; move C -1 -1 to 6 8; duplicate A; move D -1 -1 to 0 16',
  windmill:
    'stretch A 1 1 to 16 6; duplicate A; move B -1 -1 to 8 18; add; move C -1 -1 to 24 16; stretch C 1 1 to 18 0; duplicate C; move D -1 -1 to 6 24',
  'old-oak':
    'move A -1 -1 to 11 0; stretch A 1 1 to 13 12; add; turn B 45; move B -1 -1 to 7 5; stretch B 1 1 to 7 25; duplicate B; turn C -90; move C -1 -1 to 7 15',
  bramble:
    'stretch A 1 1 to 12 8; shear A 1 0 to 12 8; duplicate A; move B -1 -1 to 12 12; duplicate A; turn C 90; move C -1 -1 to 24 0; duplicate C; move D -1 -1 to 12 12',
  frond:
    'stretch A 1 1 to 4 4; add; stretch B 1 1 to 24 24; add; turn C 45; move C -1 -1 to 3 3; stretch C 1 1 to 3 15; duplicate C; turn D -90; move D -1 -1 to 3 3',
  'letter-z':
    'stretch A 1 1 to 12 6; duplicate A; move B -1 -1 to 0 18; duplicate A; move C -1 -1 to 12 18; duplicate A; move D -1 -1 to 12 0; add; flip E; stretch E 1 1 to 24 18; shear E 0 -1 to 3 6',
  diamond:
    'stretch A 1 1 to 8 8; duplicate A; move B -1 -1 to 16 0; duplicate A; move C -1 -1 to 0 16; duplicate A; move D -1 -1 to 16 16; add; turn E 45; move E -1 -1 to 12 6; stretch E 1 1 to 12 18',
  snowflake:
    'move A -1 -1 to 20 10; stretch A 1 1 to 24 14; duplicate A; move B -1 -1 to 10 20; duplicate A; move C -1 -1 to 0 10; duplicate A; move D -1 -1 to 10 0; add; turn E 45; move E -1 -1 to 12 -2; stretch E 1 1 to 12 26',
  maple:
    'move A -1 -1 to 6 12; add; move B -1 -1 to 11 0; stretch B 1 1 to 13 12; add; turn C 45; move C -1 -1 to 5 5; stretch C 1 1 to 5 17; duplicate C; turn D -90; move D -1 -1 to 13 11; duplicate C; turn E 90; move E -1 -1 to 13 5; duplicate C; turn F 180; move F -1 -1 to 17 11',
};
