label: Program
# A comment in a program. It must fit on a short line.
gap: Write here.
noPicture: There is no picture to check until the program has run to its end.

# {at} is a pair of coordinates.
extra: Your program draws where this game never does, as in the ring at {at}.
missing: Part of the picture is missing, as in the ring at {at}.
tooFew: Your program drew {dots, plural, one {# dot} other {# dots}}, too few to show the picture. The loop must reach dot(x, y) at least {enough, number} times.
fromStart: Only {n, number} places get dots, so every jump leaves from the start. Store each landing in x and y.
shortDie: No dot goes toward {vertex}, so the die never shows it. Math.floor rounds down, so multiply by the full number of vertices.
rForJump: The copies are too large. The jump and the share that remains have changed places, so swap r and 1 − r.
negativeRemainder: The rule holds only when v is larger than last. It must also count on past the last vertex, as (v - last + n) % n does.
lastNotKept: One vertex is always skipped, because last never changes. Set it to v after each roll that you allow.
clockwise: That is the mirror image. The vertices are numbered counter-clockwise, so count the other way.
newX: The fern is bent out of shape, because y was worked out from the new x. Keep the new x under another name until y is done.

fillGap: Fill in the missing line, so that the program plays the game with {n, number} vertices.
gapScene: The board has {n, number} vertices around (0, 0). Line {line, number} of the program holds only a comment.
gapHint: >-
  {line, select, v {Math.random() is at least 0 and less than 1. You need a whole number from 0 to n − 1.} other {Press Run as it is. Which way does the dot never move? The line for the other direction is a good model.}}
gapAdvice: >-
  {line, select, v {The line must set v to any whole number from 0 to n − 1, by chance.} x {The line must set x from to.x and the old x, with no y in it.} other {The line must set y from to.y and the old y, with no x in it.}}
gapWhy: >-
  {line, select, v {Nothing changes v, so every jump goes toward A.} x {Nothing changes x, so the dot only moves up and down.} other {Nothing changes y, so the dot only moves left and right.}}
gapReason: >-
  {line, select, v {Times n and rounded down, a random number picks each vertex equally often.} other {The dot keeps r of its distance from the vertex, both across and up.}}

changeGame: Make the program play on {n, number} vertices, with the dot jumping {jump, number, percent} of the way.
changeScene: The board has {n, number} vertices around (0, 0). The program still plays the triangle’s game, with halfway jumps.
changeHint: Only line 1 needs to change. Remember that r is the share of the distance that remains.
changeAdvice: Check that n is {n, number}, and that r is the decimal for what a jump of {jump, number, percent} leaves.
changeWhy: The loop speaks only of n and r, and line 1 sets them both.
changeReason: With {n, number} vertices and a jump of {jump, number, percent}, the exact r is {r}.

addRule: Make the program keep this rule.
ruleScene: The board is a square, with A, B, C and D numbered 0 to 3 counter-clockwise. Line 6 holds only a comment, and nothing uses last yet.
ruleHint: You need two lines. One says if (…) continue; for a forbidden roll. The other remembers an allowed roll for the next lap.
ruleAdvice: Your test must skip just one of the four rolls, and only then may last become v.
ruleWhyTest: >-
  {offset, plural, =0 {A roll is forbidden when v equals last.} other {A roll is forbidden when v is last + #, counted around the square.}} Then continue skips the rest of that lap.
ruleWhyKeep: An allowed roll must become last, or the rule would go on looking at the first one.
ruleReason: The program skips each forbidden roll, and remembers each allowed one.

shouldPlay: This should play the game with {n, number} vertices and r = {r}.
mendBug: Mend its bug.
bugScene: >-
  {bug, select, start {The picture is only {n, number} dots, one between the center and each vertex.} die {The picture has no dots near {vertex}.} other {The picture has {n, number} copies, but they are so large that they overlap.}}
bugHint: >-
  {bug, select, start {Thousands of dots lie on these few places. What are x and y after the first lap?} die {Which vertex has no dots near it? List the values that v can take.} other {Imagine that r is 0, so that no distance remains. Where should the dot land, and where does this program put it?}}
bugAdvice: Each lap must roll any vertex, keep r of the distance in both x and y, and draw there.
bugWhy: >-
  {bug, select, start {The landing goes into x2 and y2, so x and y stay at the start.} die {Math.random() never reaches 1, so this line never gives the number of {vertex}.} other {These lines move the dot r of the way, and leave 1 − r.}}
bugReason: >-
  {bug, select, start {Each landing is now where the next jump begins.} die {The die now shows every vertex, from 0 to n − 1.} other {Now r is the share that remains, so each copy is r times as wide as the board.}}

mendRule: This program sometimes breaks that rule. Mend it.
leakScene: The board is a square. Cell {second}{first} should be empty, but it has dots, so {second} sometimes follows {first}.
leakHint: Try {first} and then {second}, so that last is {last, number} and v is 0. What does the test on line 6 work out? You can ask with console.log(…).
leakWhy: After {first}, a roll of {second} gives 0 − {last, number}. JavaScript leaves that remainder negative, so it never equals {offset, number}.
leakReason: The test now catches the forbidden offset all the way around the square.

finishFern: Make the program move the dot by its map, to (ax + by + e, cx + dy + f).
fernScene: >-
  The program picks one of four maps by weight, and names its numbers a to f. Line 16 holds only a comment. {lean, plural, =0 {This fern should stand straight.} other {This fern should lean, as its second map has b = # hundredths.}}
fernHint: JavaScript needs a * between two things to multiply. Both formulas need the x and the y from before the jump.
fernAdvice: Check that a, b and e make the new x, and c, d and f the new y, both from the old x and y.
fernWhyBoth: Both formulas use the x and the y from before the jump.
fernWhyWait: So the new x must wait under another name until y is worked out.
fernReason: Both new numbers come from the old place, so every map makes its true copy.
