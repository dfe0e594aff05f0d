# walk-the-coast, shrink-the-ruler
coastAndRuler: The coast of Great Britain, with a ruler laid along it from Land’s End.
coastAndLengths: The coast of Great Britain with a ruler laid all around it, and a plot of the lengths measured so far.
laidSoFar: >-
  {rulers, plural, =0 {The ruler is {ruler, number} km long. Start at the small circle.}
  one {# ruler: {length, number} km so far.} other {# rulers: {length, number} km so far.}}
allTheWay: '{rulers, plural, one {# ruler} other {# rulers}} and a bit: about {length, number} km.'
layRuler: Lay the ruler
layAll: All the way
rulerHalvings: Halvings of the ruler
rulerLength: A ruler of {ruler} km
rulerAxis: halvings
lengthAxis: length, 1,000 km

# measure-the-coast
coastUnderGrid: The coast of Great Britain under a grid, with the boxes that it passes through tinted.
coastBoxes: The coast passes through {boxes, plural, one {# box} other {# boxes}}.
# {counts} is a list of numbers.
coastGrowth: 'Boxes on the coast: {counts}. On average, a halving multiplies them by {growth}.'
boxWidth: Boxes {width, number} km wide

# halve-them
cutIntoCopies: A line, a square and the Sierpiński triangle, each cut into copies of itself.
copyCounts: 'Line: {line, plural, one {# copy} other {# copies}}. Square: {square, number}. Sierpiński triangle: {triangle, number}.'
lineTitle: 'Line: {copies, number}'
squareTitle: 'Square: {copies, number}'
triangleTitle: 'Sierpiński triangle: {copies, number}'
halvings: Halvings
copyWidth: '{times, select, 1 {Whole} other {Copies 1/{times, number} as wide}}'

# area-left
losesMiddles: A solid triangle loses its middles round by round, and a plot shows its area falling toward zero.
areaLeft: '{share, number, percent} of the area is left.'
holesTooSmall: The new holes are too small to draw.
round: Round
roundReading: Round {round, number}
roundsAxis: rounds
areaAxis: area left, %

# count-boxes
underGrid: The Sierpiński triangle under a grid, with the boxes that hold a dot tinted.
boxesHit: '{boxes, plural, one {# box holds} other {# boxes hold}} a dot: {growth} times as many as on the grid before.'
boxHalvings: Halvings of the boxes
boxesAcross: '{boxes, plural, one {# box} other {# boxes}} across'

# measure-slope, test-the-formula, break-the-formula
dotsAndPlot: >-
  {dots, plural, one {# dot} other {# dots}} on a {n, select, 3 {triangle} 4 {square} other {pentagon}},
  and a plot of their box counts on doubling scales.
slope: Measured slope {slope}.
slopeAndFormula: Measured slope {slope} · formula {formula}.
noSlope: Too few dots to measure.
onlyFormula: Too few dots to measure · formula {formula}.
boxesTooSmall: >-
  From {halvings, plural, one {# halving} other {# halvings}} on, the boxes are too small for
  {dots, plural, one {# dot} other {# dots}}.
halvingsAxis: halvings of the boxes
doublingsAxis: doublings of the count
guide: slope {slope, number}
dots: Dots
dotCount: '{dots, plural, one {# dot} other {# dots}}'
carpet: Carpet
noRepeats: No repeats
diagonal: Diagonal
# Under the slider, at the r for which the copies just touch.
touch: touch

# endless-zoom
holesEverywhere: Part of the Sierpiński triangle, full of holes at every magnification.
wholeTriangle: The whole triangle.
# {times} is a number, or manyDigits of numbers.yaml.
magnification: 'Magnification: {times}.'
magnify: Magnify × {times, number}
