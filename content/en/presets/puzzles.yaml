# The words of content/presets/puzzles.yaml, by id. A title says what the picture looks like, and
# nothing of its maps. A description is enough to solve the puzzle without seeing it: its places
# are on the grid, which runs from 0 to 24 across the frame and up it.
lean:
  title: The sail
  description: >-
    A triangle full of triangular holes, with corners at (0, 0), (24, 0) and (0, 24). A triangle
    like it, half as wide, fills each of its three corners.
  hints:
    - Two of the three copies are already in place.
    - Drag the top copy all the way to the left.
hourglass:
  title: The goblet
  description: >-
    A lacy goblet on a wide foot. The foot is two goblets, half as wide as the whole, side by side.
    The cup is a third, between (6, 12) and (18, 24), whose wide foot is at the top.
  hints:
    - Compare the top copy with the whole picture. Which way up is it?
    - Select the top copy and press Turn 90° twice.
quarter-turn:
  title: The cliff
  description: >-
    A ragged cliff on level ground, with the frame’s upper right quarter empty. Each lower quarter
    holds a small cliff like it. The upper left quarter holds one too, but its ground runs up its
    right side, and its own empty quarter is at the upper left.
  hints:
    - All three copies are in the right places. One is facing the wrong way.
    - The empty corner of the whole picture is at the top right. Where is the top copy’s?
    - Turn the top copy once by 90°.
missing-tile:
  title: The carpet
  description: >-
    A square carpet that fills the frame. Cut it into three rows of three: the middle square is a
    hole, and each of the other eight is a small carpet with a hole of its own.
  hints:
    - Count the copies in the gray picture, and then your maps.
    - Duplicate a map, and drag the new one to the middle of the right side.
letter-h:
  title: The letter H
  description: >-
    A capital H that fills the frame. Each post is three small letters H, a third as wide as the
    whole, one above another. The bar is one more, in the center.
  hints:
    - The gray picture has seven copies.
    - Delete the top middle copy. Move the bottom middle one to the center.
headstand:
  title: The pennant
  description: >-
    A triangle full of triangular holes, with corners at (0, 24), (24, 24) and (12, 0). A triangle
    like it, half as wide and also pointing down, fills each of its three corners.
  hints:
    - No copy needs turning. They only need new places.
    - Put two copies side by side at the top, and one below them in the middle.
mirror:
  title: Cobblestones
  description: >-
    A path of cobbles that narrows to a point at the frame’s upper left, and leaves the upper right
    quarter empty. Each other quarter holds a small path. The upper left one lies as the whole
    does. The lower left one has its point at its upper right, and is empty at its upper left. The
    lower right one has its point at its lower left, and is empty at its lower right.
  hints:
    - Find the empty corner of each copy.
    - No turn will do for the two lower copies. They are mirror images.
    - Flip the lower left copy. Flip the lower right one too, and then turn it twice.
big-and-small:
  title: Window frost
  description: >-
    Frost that spreads from the lower left corner over the whole frame. One patch like the whole
    reaches from (0, 0) to (16, 16). Three more, each 8 wide, sit in the frame’s other corners.
    All four spread the same way.
  hints:
    - The copies are not all the same size, and there are four.
    - One copy is 2/3 as wide as the frame. The other three are 1/3 as wide, in the other corners.
lace:
  title: Lace
  description: >-
    A peak of lace with six-pointed holes, whose tip is at (12, 24). Its top, between (6, 12) and
    (18, 24), is a peak half as wide. Two more of that size fill the lower quarters of the frame.
    They lie on their sides, and their tips meet at (12, 6).
  hints:
    - There are three copies, each half as wide as the frame. Find the tip of each.
    - The top copy is upright. The two below it point at each other.
bricks:
  title: Slate roof
  description: >-
    A steep roof of slates that falls from the frame’s upper left to its lower right. It is made of
    four flatter roofs, each 12 wide and 8 tall, that fall the same way. Their lower left corners
    are at (0, 0), (12, 0), (6, 8) and (0, 16).
  hints:
    - These copies are wider than they are tall.
    - There are four, each 1/2 as wide and 1/3 as tall as the frame. Stretch one, then duplicate it.
windmill:
  title: The maze
  description: >-
    Four thick walls around an empty yard. Each wall is the whole maze, pressed flat. They reach
    from (0, 0) to (16, 6), from (18, 0) to (24, 16), from (8, 18) to (24, 24), and from (0, 8) to
    (6, 24). The picture looks the same after a quarter turn.
  hints:
    - Four long copies chase each other around the frame.
    - Each is 2/3 long and 1/4 thick, and starts in a corner. Each is turned 90° from the one before.
old-oak:
  title: The old oak
  description: >-
    A tree with a wide crown, the same on its left as on its right. Its trunk is the whole tree made
    thin, between (11, 0) and (13, 12). Two boughs grow from (12, 10), and each is a whole tree. One
    leans 45° left, in a square with corners at (7, 5), (17, 15), (7, 25) and (−3, 15). The other is
    its mirror image on the right.
  hints:
    - There are three copies, and one of them is the trunk.
    - The trunk is 2 grid lines wide and 12 tall. The other two are turned by 45°, and share the middle of their bottom sides.
    - Turn a copy 45° to the left. Drag its lowest corner to (7, 5), and stretch its highest to (7, 25).
bramble:
  title: Brambles
  description: >-
    Four thorny shoots run from the center to the frame’s corners, and each is the whole bush, made
    slanting. The lower left one has corners at (0, 0), (12, 4), (12, 12) and (0, 8). The picture
    looks the same after a quarter turn about (12, 12), which gives the other three.
  hints:
    - There are four copies of one shape, one in each corner. They meet in the center.
    - Each is 1/2 wide and 1/3 tall, and then sheared.
    - The lower left copy has corners at (0, 0), (12, 4), (12, 12) and (0, 8). Duplicate it and turn it.
frond:
  title: The frond
  description: >-
    A frond that grows from (0, 0) to its tip at (24, 24). All of it beyond the first two leaves is
    a frond too, between (6, 6) and (24, 24), and so is its foot, between (0, 0) and (4, 4). The
    first two leaves are fronds that grow from (3, 3). One has its tip at (3, 15), and the other at
    (15, 3).
  hints:
    - Take away the two lowest leaves and the foot. What is left is one large copy.
    - The large copy is 3/4 as wide as the frame, and the foot is 1/6 as wide. Neither is turned.
    - The two leaves are turned by 45°, one each way. Both begin at (3, 3), and end 12 grid lines from there.
letter-z:
  title: The letter Z
  description: >-
    A capital Z that fills the frame. Its top bar and its bottom bar are each two letters Z, 12
    wide and 6 tall. The stroke between them is one slanting Z, with corners at (0, 6), (6, 6),
    (24, 18) and (18, 18).
  hints:
    - Each bar is two copies, 1/2 wide and 1/4 tall.
    - The slanting stroke is one sheared copy, 1/4 wide and 1/2 tall.
    - Its numbers are a = 1/4, b = 3/4, c = 0, d = 1/2, e = 0 and f = 1/4.
diamond:
  title: Cross-stitch
  description: >-
    Five stitched crosses, like the five on a die, and each is the whole pattern. Four are 8 wide
    and fill the frame’s corners. The middle one has its corners at (12, 6), (18, 12), (12, 18) and
    (6, 12).
  hints:
    - Four copies of size 1/3 sit in the corners.
    - The fifth stands on its corner in the middle, turned by 45°.
    - Its corners are a quarter of the frame from the center. Turn it first, and then drag its corners onto the grid.
snowflake:
  title: Snowflake
  description: >-
    A star with eight arms, four long and four a little shorter. Each long arm ends in a small star,
    4 wide, that touches the middle of a side of the frame. All the rest is one large star, in a
    square with corners at (12, −2), (26, 12), (12, 26) and (−2, 12).
  hints:
    - There are only five copies. The tips of the four longest arms are four of them.
    - Those four are 1/6 as wide as the frame. Without them, the longest arms are the slanting ones.
    - The fifth is turned by 45°, and its corners stand 2 grid lines outside the frame.
maple:
  title: Maple leaf
  description: >-
    A leaf with five lobes, the same on its left as on its right, and each lobe is the whole leaf.
    The top one stands between (6, 12) and (18, 24). One points up and left, in a square with
    corners at (5, 5), (11, 11), (5, 17) and (−1, 11). One points down and left, with corners at
    (7, 11), (13, 5), (7, −1) and (1, 5). Two more mirror those on the right. The midrib is the leaf
    made thin, between (11, 0) and (13, 12).
  hints:
    - There are six copies, and some overlap. One is the top lobe, and one is the midrib.
    - The top lobe has size 1/2. The midrib is 2 grid lines wide and 12 tall.
    - The other four are of one size, 12 grid lines from corner to corner. Two point up at 45°, and two down.
    - On the left, their bottom sides have their middles at (8, 8) and (10, 8).
