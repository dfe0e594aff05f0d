hint: Hint
match: 'Match: {match, number, percent}'
# Where the meter compares a guess's settings with the hidden ones, and not the pictures
nearness: 'Nearness of settings: {nearness, number, percent}'
solved: Solved! The pictures match.

# A map puzzle
goal: Each map shows its copy of the gray picture. Cover the picture with those copies.
selectAMap: Select a map to move, turn or resize it.
target: The picture to match
attempt: What your maps draw
inWords: The picture in words
places: Places are counted on the grid, from (0, 0) at the frame’s lower left to (24, 24) at its upper right. An arrow key moves a map one line. In a map’s numbers, 24 lines make 1.
startOver: Start over
numbers: Numbers
# On its card. An edit is one thing done to one map, such as a move or a turn.
level: >-
  {level, select, easy {Easy} medium {Medium} hard {Hard} other {Very hard}} ·
  {edits, plural, one {# edit} other {# edits}}
solvedMark: Solved ✓
