title: Guess the turn
summary: Find which vertices turn the dot, and how far, first from a picture and then from a film.
task: After its jump, the dot may turn about the vertex. Any turns that draw the same thing win.
credit: The idea of this puzzle, and of its films, is Robert Devaney’s.

target: The picture to match
targetFilm: The film to match
guess: Your guess
turnOf: Turn at {vertex}
degrees: '{degrees}°'
direction: '{isClockwise, select, true {clockwise} other {counter-clockwise}}'

# What each level hides
oneCorner: One corner turns.
someCorners: Two corners turn, or all three.
withCenter: The center is a vertex too, and all four turn. Its turn has several right answers.
oneInFilm: One corner turns more and more. How far has it turned when the film ends?
someInFilm: Two corners turn more and more, or all three. How far has each turned when the film ends?

# Hints. {vertices} is a list of letters.
verticesHint: '{count, plural, one {The turn is at {vertices}.} other {The turns are at {vertices}.}}'
alikeHint: A, B and C all turn by the same amount.
outlinesHint: The outlines now show how each copy of the triangle lies.
directionHint: '{vertex} turns {isClockwise, select, true {clockwise} other {counter-clockwise}}.'
amountHint: The turn at {vertex} is {degrees}°.

# For a reader who cannot see the boards. {copies} is some of the sentences below.
targetDescription: 'To match: {copies}'
guessDescription: 'Your guess: {copies}'
madeOfCopies: The picture has a small copy of itself at each vertex. Its own top points to 12 o’clock.
earlyInFilm: >-
  The picture has a small copy of itself at each vertex. At first the top of each points to 12
  o’clock, and this is how they lie one twelfth of the way through the film.
pointsTo: The top of copy {vertex} points to {hour, number} o’clock.
pointsBetween: The top of copy {vertex} points between {hour, number} and {next, number} o’clock.
