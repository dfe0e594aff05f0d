# cover-leaf. {letter} is an outline’s letter. {middle}, {tip}, {left} and {right} are pairs of coordinates.
question: Cover the gray leaf with its small copies. {letter} is already in place.
onPaper: >-
  Cover this leaf with {count, plural, one {# smaller copy} other {# smaller copies}} of itself. They may turn and overlap,
  but should hardly stick out. Sketch each one.
whole: >-
  A {leaf, select, maple {maple} other {birch}} leaf has its middle at {middle} and its tip at {tip}.
  Its side tips are at {left} and {right}.
# A turn is counter-clockwise from straight up.
lobes: >-
  The part on the left has its middle at {left} and points at {leftTurn, number}°, counter-clockwise from straight up.
  The part on the right has its middle at {right} and points at {rightTurn, number}°.
heart: The part between them has its middle at {middle} and points at {turn, number}°.
laid: Outline {letter} covers the tip, with its middle at {middle} and a turn of {turn, number}°. The others stand upright beside the leaf.
covered: '{share, number, percent} covered'
hint: Each side of the leaf is like a small leaf, turned outward. Turn a copy with ↺ or ↻ until it points like the dashed outline, and drag it there.
reason: The copies nearly cover the leaf, so the die draws nearly that leaf, from their maps alone.
onLeft: One copy turns to the left, and puts its tip on the leaf’s left tip.
onRight: Another turns as far to the right.
inMiddle: One more fills the gap between them. Copies may overlap.

# Replies to a wrong answer. One of the first three is followed by one of the rest.
bare: The copies cover {share, number, percent} of the leaf, and the dotted part is still bare.
sticksOut: Outline {letter} sticks out of the leaf.
unturned: The copies are in good places, but not all of them point the right way.
fetch: Drag outline {letter} onto the dashed outline.
turn: >-
  Outline {letter} fits the dashed outline after {presses, plural, one {# press} other {# presses}} of
  {way, select, left {↺, counter-clockwise} other {↻, clockwise}}.
