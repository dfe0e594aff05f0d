# The gallery's films, in order. A link is what follows the page's #.
# The words are in each language’s presets/films.yaml.
- id: three-wheels
  page: playground
  link: n=3&r=1/2&to-turn=360&seconds=12
  poster: 0.1
  credit: Robert Devaney
- id: pentagon-blooms
  page: playground
  link: n=5&r=0.2&to-r=0.48&to-turn=72
  poster: 0.6
- id: clockwork
  page: playground
  link: n=6&center=1&r=1/3&to-turn=360;-360;360;-360;360;-360;0&seconds=12
  poster: 0.07
- id: fern-in-the-wind
  page: editor
  link: maps=0,0,0,0.16,0,0,0.01;0.846,0.095,-0.095,0.846,0,1.6,0.85;0.2,-0.26,0.23,0.22,0,1.6,0.07;-0.15,0.28,0.26,0.24,0,0.44,0.07&frame=-3,0,3,10&to-maps=0,0,0,0.16,0,0,0.01;0.846,-0.095,0.095,0.846,0,1.6,0.85;0.2,-0.26,0.23,0.22,0,1.6,0.07;-0.15,0.28,0.26,0.24,0,0.44,0.07&seconds=3
  poster: 0
  credit: Michael Barnsley
- id: folding-a-dragon
  page: editor
  link: maps=0.5,0,0,0.5,0,0;-0.5,0,0,-0.5,1,0&frame=0,-0.3,1,0.3&to-maps=0.5,-0.5,0.5,0.5,0,0;-0.5,-0.5,0.5,-0.5,1,0
  poster: 0.88
  credit: John Heighway
- id: tree-opens
  page: editor
  link: maps=0.03,0,0,0.4,0,0,0.06;0.66,-0.12,0.12,0.66,0,0.4,0.47;0.66,0.12,-0.12,0.66,0,0.4,0.47&frame=-0.5,-0.5,0.5,0.5&to-maps=0.03,0,0,0.4,0,0,0.06;0,-0.67,0.67,0,0,0.4,0.47;0,0.67,-0.67,0,0,0.4,0.47
  poster: 0.3
