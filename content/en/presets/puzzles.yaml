# The words of content/presets/puzzles.yaml, by id.
lean:
  title: Lean on the wall
  description: A right triangle full of triangular holes, with its right angle at the lower left.
  hints:
    - Two of the three copies are already in place.
    - Drag the top copy all the way to the left.
headstand:
  title: Headstand
  description: A triangle full of triangular holes, standing on its point.
  hints:
    - No copy needs turning. They only need new places.
    - Put two copies side by side at the top, and one below them in the middle.
missing-tile:
  title: The missing tile
  description: A square with a square hole in the middle, and smaller holes around it.
  hints:
    - Count the gray copies, and then yours.
    - Add a map of size 1/3 and drag it to the middle of the right side.
letter-h:
  title: The letter H
  description: A letter H, made of smaller ones.
  hints:
    - The gray picture has seven copies.
    - Delete the top middle copy. Move the bottom middle one to the center.
big-and-small:
  title: Big and small
  description: One large square patch at the lower left, and three small ones in the other corners.
  hints:
    - The copies are not all the same size, and there are four.
    - One copy is 2/3 as wide as the frame. The other three are 1/3 as wide, in the other corners.
hourglass:
  title: Hourglass
  description: Two patches side by side, with a third upside down above them.
  hints:
    - Compare the top copy with the whole picture. Which way up is it?
    - Select the top copy and press Turn 90° twice.
quarter-turn:
  title: A quarter turn
  description: Three patches, with the upper right quarter of the frame empty.
  hints:
    - All three copies are in the right places. One is facing the wrong way.
    - The empty corner of the whole picture is at the top right. Where is the top copy’s?
    - Turn the top copy once by 90°.
bricks:
  title: Bricks
  description: Three rows of wide patches, like a broken wall.
  hints:
    - These copies are wider than they are tall.
    - There are four, each 1/2 as wide and 1/3 as tall as the frame. Stretch one, then duplicate it.
mirror:
  title: Through the mirror
  description: Three patches, with the upper right quarter of the frame empty.
  hints:
    - Find the empty corner of each copy.
    - No turn will do for the two lower copies. They are mirror images.
    - Flip the lower left copy. Flip the lower right one too, and then turn it twice.
windmill:
  title: Windmill
  description: Four long patches along the sides of the frame.
  hints:
    - Four long copies chase each other around the frame.
    - Each is 2/3 long and 1/4 thick, and starts in a corner. Each is turned 90° from the one before.
letter-z:
  title: The letter Z
  description: A letter Z, made of smaller ones.
  hints:
    - Each bar is two copies, 1/2 wide and 1/4 tall.
    - The slanting stroke is one sheared copy, 1/4 wide and 1/2 tall.
    - Its numbers are a = 1/4, b = 3/4, c = 0, d = 1/2, e = 0 and f = 1/4.
diamond:
  title: The diamond’s heart
  description: Four patches in the corners, and a fifth in the middle.
  hints:
    - Four copies of size 1/3 sit in the corners.
    - The fifth stands on its corner in the middle, turned by 45°.
    - Its corners are a quarter of the frame from the center. Turn it first, and then drag its corners onto the grid.
