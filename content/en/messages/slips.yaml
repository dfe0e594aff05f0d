# What a student did, for a teacher. Each must be true of every task that names the slip.
other: Made a mistake that is none of the usual ones.
fromStart: Measured from the start, not from the newest dot.
rForJump: Mixed up r, the share that remains, with the share that is jumped.
tooFewJumps: Stopped too soon.
forward: Ran the jump forward, not backward.
reversed: Took the rolls, or the letters of an address, in the opposite order.
clockwise: Counted clockwise, not counter-clockwise.
noCopies: Forgot that every copy brings the gaps along.
onVertex: Centered the copies on the vertices.
missedTurn: Missed that a copy is turned.
missedFlip: Missed that a copy is flipped.
missedShear: Missed that a copy leans.
widthForArea: Went by width, not by area.
divided: Divided, where a power was needed.
miscounted: Counted the wrong things.
mirror: Made the mirror image.
allowedForForbidden: Forbade just the offsets that are allowed.
shifted: Slid the dots along together, not each toward the vertex.
complement: Shaded just the places that should stay clear.
pointingDown: Shaded only the triangles that point down.
patternOnce: Forgot that the pattern starts again after its last roll.
tookTurns: Let the vertices take turns, which reaches only a few cells.
addedChances: Added two chances, where they multiply.
fairDie: Answered as if the die were fair.
lastRollOnly: Used the chance of the last roll alone.
shortDie: Wrote a die that never shows the last vertex.
negativeRemainder: Let a remainder go negative, so the rule held only sometimes.
lastNotKept: Compared each roll with a “last” that never changed.
newX: Worked out the new y from the new x.
leftBare: Left a part of the shape uncovered.
stuckOut: Let a copy stick out of the shape.
unknown: Made a slip that a record calls “{name}”.
