title: Playground
surprise: Surprise me
startOver: Start over
picture: The picture of this game.
corner: Corner {vertex}
removeRule: Remove the rule
escapes: The dot escapes, because with r above 1 or below −1 a move stretches the board. These are its first moves.
backToHalf: Go back to r = ½

# The jump
rForAll: r for all vertices
setHalf: Set r to ½
setRuleOfThumb: Set r to 3/(n+3)
setTouching: Set r to touching
touching: Touching
setsAll: Changing r here sets it for all vertices.
jumpLength: Length of a jump
jumpLengthReading: Every jump is {length} long
jumpLengthUnit: a regular polygon’s radius is 1
lengthField: Length

# The rule and its parts
rule: Rule
moreParts: More parts of the rule
fromEarlier: From {back, select, 1 {the last vertex} 2 {the vertex before last} other {the vertex {back, number} moves back}}
afterRepeat: After a repeat
wholeTable: The whole table
typeOffsets: Type the offsets
forbiddenSet: Forbidden set
allowedList: Allowed list (0/1)
# {tables} is a number, or a phrase such as "a number with 20 digits".
tableCount: 'Tables that leave a move in every row: {tables}.'

# The vertices
vertices: Vertices and jumps
midpoints: Side midpoints
center: Center
fixedLength: Jump a fixed length
turnForAll: Turn for all, degrees
addCorner: Add a corner
removeCorner: Remove corner {vertex}
makeRegular: Make regular
vertex: Vertex
# {symbol} is r, x or y.
symbolOf: '{symbol} of {vertex}'
turn: Turn
turnOf: Turn of {vertex}
weight: Weight
weightOf: Weight of {vertex}
chance: The die shows {vertex} {chance, number, percent} of the time.
# {shares} is the remark on the r slider, which here ends as a sentence does.
shares: '{shares}.'
