# The gallery's polygon games, in order. A link is what follows /playground/#.
# Without a title, the gallery makes one from the game.
- id: sierpinski-triangle
  title: Sierpiński triangle
  link: n=3&r=1/2
  credit: Wacław Sierpiński, 1915; settings from Mitch Richling
- id: pentaflake
  title: Pentaflake
  link: n=5&r=0.381966011250105
- id: no-repeats
  title: Square, no repeats
  link: n=4&r=1/2&forbid=0
  credit: Settings from Mitch Richling
- id: hexagon-135
  title: 'Hexagon, allow {1, 3, 5}'
  link: n=6&r=1/2&forbid=0,2,4
- id: carpet
  title: Sierpiński carpet
  link: n=4&r=1/3&midpoints=1
  credit: Wacław Sierpiński
- id: vicsek
  title: Vicsek fractal
  link: n=4&r=1/3&center=1
  credit: Tamás Vicsek
- id: hexagon-snowflake
  title: Hexagon with a Koch snowflake
  link: n=6&r=1/3
- id: two-back
  title: Square, looking two moves back
  link: n=4&r=1/2&forbid=1&forbid2=3
- id: after-repeat-neighbors
  title: Square, no neighbor after a repeat
  link: n=4&r=1/2&repeat=1,3
- id: after-repeat-opposite
  title: Square, only the opposite after a repeat
  link: n=4&r=1/2&repeat=0,1,3
- id: after-repeat-pentagon
  title: Pentagon, no neighbor after a repeat
  link: n=5&r=1/2&repeat=1,4
- id: hexaflake
  title: Hexaflake
  link: n=6&r=1/3&center=1
- id: flake-7
  title: Heptaflake
  link: n=7&r=0.307978528369904
- id: flake-8
  title: Octaflake
  link: n=8&r=0.292893218813452
- id: flake-9
  title: 9-flake
  link: n=9&r=0.257772801031441
- id: flake-10
  title: 10-flake
  link: n=10&r=0.23606797749979
- id: flake-11
  title: 11-flake
  link: n=11&r=0.221565546665348
- id: flake-12
  title: 12-flake
  link: n=12&r=0.211324865405187
- id: n4-r1-2-f1
  link: n=4&r=1/2&forbid=1
  credit: Settings from Mitch Richling
- id: n4-r1-2-f2
  link: n=4&r=1/2&forbid=2
  credit: Settings from Mitch Richling
- id: n4-r1-2
  link: n=4&r=1/2
  credit: Settings from Mitch Richling
- id: n4-r10-23
  link: n=4&r=10/23
  credit: Settings from Mitch Richling
- id: n5-r1-2-f1-f4
  link: n=5&r=1/2&forbid=1,4
  credit: Settings from Mitch Richling
- id: n5-r1-2-f2-f3
  link: n=5&r=1/2&forbid=2,3
  credit: Settings from Mitch Richling
- id: n5-r1-2-f0-f1
  link: n=5&r=1/2&forbid=0,1
  credit: Settings from Mitch Richling
- id: n5-r1-2-f1
  link: n=5&r=1/2&forbid=1
  credit: Settings from Mitch Richling
- id: n5-r1-2-f2
  link: n=5&r=1/2&forbid=2
  credit: Settings from Mitch Richling
- id: n5-r1-2-f0
  link: n=5&r=1/2&forbid=0
  credit: Settings from Mitch Richling
- id: n5-r10-23-f0
  link: n=5&r=10/23&forbid=0
  credit: Settings from Mitch Richling
- id: n5-r1-2
  link: n=5&r=1/2
  credit: Settings from Mitch Richling
- id: n5-r10-23
  link: n=5&r=10/23
  credit: Settings from Mitch Richling
- id: n6-r1-2-f2-f4
  link: n=6&r=1/2&forbid=2,4
  credit: Settings from Mitch Richling
- id: n6-r1-2-f1-f3
  link: n=6&r=1/2&forbid=1,3
  credit: Settings from Mitch Richling
- id: n7-r2-5-f0-f6
  link: n=7&r=2/5&forbid=0,6
  credit: Settings from Mitch Richling
- id: n7-r2-5-f0-f5
  link: n=7&r=2/5&forbid=0,5
  credit: Settings from Mitch Richling
- id: n7-r2-5-f0-f3-f4
  link: n=7&r=2/5&forbid=0,3,4
  credit: Settings from Mitch Richling
- id: n7-r2-5-f0-f4
  link: n=7&r=2/5&forbid=0,4
  credit: Settings from Mitch Richling
- id: n7-r2-5-f0-f2-f5
  link: n=7&r=2/5&forbid=0,2,5
  credit: Settings from Mitch Richling
- id: n7-r2-5-f0-f2
  link: n=7&r=2/5&forbid=0,2
  credit: Settings from Mitch Richling
- id: n8-r1-2-f0-f1-f7
  link: n=8&r=1/2&forbid=0,1,7
  credit: Settings from Mitch Richling
- id: n8-r1-2-f1-f7
  link: n=8&r=1/2&forbid=1,7
  credit: Settings from Mitch Richling
- id: n8-r1-2-f0-f2-f6
  link: n=8&r=1/2&forbid=0,2,6
  credit: Settings from Mitch Richling
- id: n8-r1-2-f0-f3-f5
  link: n=8&r=1/2&forbid=0,3,5
  credit: Settings from Mitch Richling
- id: n8-r1-2-f0-f1-f3
  link: n=8&r=1/2&forbid=0,1,3
  credit: Settings from Mitch Richling
- id: n8-r1-2-f0-f2-f3
  link: n=8&r=1/2&forbid=0,2,3
  credit: Settings from Mitch Richling
- id: n10-r2-5-f0-f1-f9
  link: n=10&r=2/5&forbid=0,1,9
  credit: Settings from Mitch Richling
- id: n10-r2-5-f0-f9
  link: n=10&r=2/5&forbid=0,9
  credit: Settings from Mitch Richling
- id: n10-r2-5-f0-f2-f8
  link: n=10&r=2/5&forbid=0,2,8
  credit: Settings from Mitch Richling
- id: n10-r2-5-f0-f3-f7
  link: n=10&r=2/5&forbid=0,3,7
  credit: Settings from Mitch Richling
- id: n10-r2-5-f0-f4-f6
  link: n=10&r=2/5&forbid=0,4,6
  credit: Settings from Mitch Richling
- id: n10-r2-5-f0-f5
  link: n=10&r=2/5&forbid=0,5
  credit: Settings from Mitch Richling
- id: n10-r2-5-f0-f1-f4
  link: n=10&r=2/5&forbid=0,1,4
  credit: Settings from Mitch Richling
- id: n10-r10-21-f0-f2-f8
  link: n=10&r=10/21&forbid=0,2,8
  credit: Settings from Mitch Richling
- id: n10-r10-23-f0-f2-f8
  link: n=10&r=10/23&forbid=0,2,8
  credit: Settings from Mitch Richling
- id: n15-r5-19-f0-f5-f10
  link: n=15&r=5/19&forbid=0,5,10
  credit: Settings from Mitch Richling
- id: diagonal
  title: Square, one diagonal
  link: n=4&r=1/2&forbid=1,3
- id: four-points
  title: Square, none of the last three
  link: n=4&r=1/2&forbid=0&forbid2=0&forbid3=0
- id: dead-end
  title: Square, a rule with a dead end
  link: n=4&r=1/2&forbid=2,3&forbid2=1,2,3
- id: pentagon-flower
  title: Pentagon, r = 3/(n + 3)
  link: n=5&r=3/8
  credit: Rule of thumb from Eric Rovell
- id: square-alive
  title: Square, r = 3/(n + 3)
  link: n=4&r=3/7
  credit: Rule of thumb from Eric Rovell
