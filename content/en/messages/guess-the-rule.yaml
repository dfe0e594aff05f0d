level: Level
levelOption: Level {level, number}
newPuzzle: New puzzle
copyLink: Copy link
puzzle: Puzzle {puzzle}

target: The picture to match
guess: Your guess
# {picture} is a sentence or two.
targetDescription: 'The picture to match: {picture}'
guessDescription: >-
  Your guess is the {n, select, 3 {triangle} 4 {square} 5 {pentagon} 6 {hexagon} 7 {heptagon} other {octagon}}
  with r = {r}.

# What each level may hide
firstClue: A triangle or a square, with r = 0.5.
secondClue: Five or six corners, with r = 0.5.
thirdClue: Four to eight corners, with r below 0.5.

# Hints about the hidden game
cornersHint: It has {n, plural, one {# corner} other {# corners}}.
rHint: Its r is {r}.
countHint: It forbids {offsets, plural, one {# offset} other {# offsets}}.
reachesCornersHint: Its dots reach the corners, so offset 0 is allowed.
missesCornersHint: Its dots never reach a corner, so offset 0 is forbidden.
offsetHint: Offset {offset, number} is forbidden.
