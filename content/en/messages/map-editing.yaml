# What the editor and the map puzzles share. {map} is a letter.

# The board
dragging: A map is being dragged.
mapCount: '{maps, plural, one {# map} other {# maps}}.'
noMaps: There are no maps, so the dot has no moves.
startWithOne: Start with one map
# {maps} is a list of letters.
escapes: >-
  The dot escapes. {count, plural, =1 {Map {maps} does} other {{isNamed, select, true {Maps {maps}} other {# maps}} do}}
  not shrink every distance, and no other map makes up for that. Make what stretches smaller, or rarer.
outlines: Outlines
snap: Snap
# A dragged side takes the opposite side with it, so the center stays put.
fromCenter: Resize from center

# The list of maps
list: Maps. Arrow keys move the chosen one.
map: Map {map}
addMap: Add a map

# What acts on the selected map
actions: Change map {map}
size: Size
sizeOption: Size {fraction}
duplicate: Duplicate
remove: Delete
flip: Flip
quarterTurn: Turn 90°

# A map's numbers
selectForParts: Choose a map, on the board or in the list, to see its scale, turn and shear.
asParts: Scale, turn, shear
scaleX: Scale x
scaleY: Scale y
turn: Turn, degrees
shear: Shear
shiftX: Shift x
shiftY: Shift y
