hint: Hint
match: 'Match: {match, number, percent}'
solved: Solved! The pictures match.

# A map puzzle
goal: Cover this picture with copies of itself. It lies in gray under your maps.
startOver: Start over
numbers: Numbers
# On its card. An edit is one thing done to one map, such as a move or a turn.
level: >-
  {level, select, easy {Easy} medium {Medium} hard {Hard} other {Very hard}} ·
  {edits, plural, one {# edit} other {# edits}}
solvedMark: Solved ✓
