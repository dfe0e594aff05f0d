# three-squares
threeCopies: A square frame with three half-size copies, one on top of two.

# move-a-map, stretch-a-map, turn-a-map, shear-a-map, leaf, six-numbers
pictureOfMaps: The picture of {maps, plural, one {# map} other {# maps}}, each drawn as a copy of a square frame.
escapes: The maps stretch more than they shrink, so the dot escapes. Make one smaller, or reset.
outlines: Outlines
slideLeft: Slide A left
pushDown: Push A down
makeWide: Make A wide
makeFlat: Make A flat
turn: Turn A
flip: Flip A
lean: Lean A
tilt: Tilt A
bendTip: Bend the tip
makeSlim: Make it slim
quarterTurn: Turn A by 90°

# dot-through-maps
topCopyTurned: A frame with three copies, the top one turned, and {dots, plural, one {# dot} other {# dots}}.
rolledCopy: 'You rolled {face, number}: to the same place in copy {map}'

# fern-maps
fernWithCopy: A fern, with one map’s copy in color.
map: Map
stem: 'A flattens the whole fern into a line: the foot of the stem.'
upperFern: 'B shrinks the fern a little, tilts it and lifts it: everything above the lowest leaves.'
leftLeaflet: 'C shrinks the fern a lot and turns it: the lowest leaf on the left.'
rightLeaflet: 'D shrinks, turns and flips it: the lowest leaf on the right.'

# fern-game
fernGame: >-
  A gray fern with its four copies outlined, and {dots, plural, one {# dot} other {# dots}} from a fair die.
  Every dot is on the fern.
startsAtTip: The dot starts at the fern’s tip.

# fern-without. {maps} is a list of letters.
useStem: A, stem
useUpperPart: B, upper part
useLeftLeaf: C, left leaf
useRightLeaf: D, right leaf
allMaps: All four maps are in use.
mapsLeft: '{count, plural, one {Only map {maps} is} other {Maps {maps} are}} in use.'
noMaps: With no maps, there are no dots.
wholeFern: The whole fern.
noStems: The stem is gone, and so is the stem of every leaf.
noUpperPart: Only a few twigs are left, near the foot.
noLeftLeaves: Every leaf on the left is gone, and one side of every leaf that remains.
noRightLeaves: Every leaf on the right is gone, and one side of every leaf that remains.
littleLeft: Little is left of the fern.

# fern-weights
twoFerns: >-
  Two ferns of {dots, plural, one {# dot} other {# dots}}. With equal chances the fern is a bare skeleton.
  With weights it is full.
sameMapsAndDots: The same four maps, and the same number of dots.
dots: Dots
dotsEach: '{dots, plural, one {# dot} other {# dots}} each'
equalChances: 25% each
weightedChances: A 1%, B 85%, C 7%, D 7%
