# The gallery's films, in order. A link is what follows the page's #.
# The words are in each language’s presets/films.yaml.
- id: sea-star
  page: playground
  link: n=5&center=1&r=0.16;0.16;0.16;0.16;0.16;0.85&weights=1,1,1,1,1,20&turn=0;0;0;0;0;-36&to-turn=0;0;0;0;0;36&seconds=8
  poster: 0.7
- id: three-wheels
  page: editor
  link: maps=0.5,0,0,0.5,0,0.5;0.5,0,0,0.5,-0.433,-0.25;0.5,0,0,0.5,0.433,-0.25&frame=-1,-1,1,1&to-turn=360&seconds=16
  poster: 0.025
- id: pinwheel
  page: playground
  link: n=4&r=1/2&forbid=0&turn=-20&to-turn=20&seconds=4
  poster: 0.1
- id: fern-in-the-wind
  page: editor
  link: maps=0,0,0,0.16,0,0,0.01;0.846,0.095,-0.095,0.846,0,1.6,0.85;0.2,-0.26,0.23,0.22,0,1.6,0.07;-0.15,0.28,0.26,0.24,0,0.44,0.07&frame=-3,0,3,10&to-maps=0,0,0,0.16,0,0,0.01;0.846,-0.095,0.095,0.846,0,1.6,0.85;0.2,-0.26,0.23,0.22,0,1.6,0.07;-0.15,0.28,0.26,0.24,0,0.44,0.07&seconds=3
  poster: 0
  credit: Michael Barnsley
- id: dragon-grows
  page: editor
  link: maps=0.5,0,0,0.5,0,0;-0.5,0,0,-0.5,1,0&frame=-0.5,-0.5,0.5,0.5&to-maps=0.5,-0.5,0.5,0.5,0,0;-0.5,-0.5,0.5,-0.5,1,0
  poster: 1
  credit: John Heighway
- id: tree-opens
  page: editor
  link: maps=0.03,0,0,0.4,0,0,0.06;0.66,-0.12,0.12,0.66,0,0.4,0.47;0.66,0.12,-0.12,0.66,0,0.4,0.47&frame=-0.5,-0.5,0.5,0.5&to-maps=0.03,0,0,0.4,0,0,0.06;0,-0.67,0.67,0,0,0.4,0.47;0,0.67,-0.67,0,0,0.4,0.47
  poster: 0.3
