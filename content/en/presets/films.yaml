# The words of content/presets/films.yaml, by id.
three-wheels:
  title: Three wheels
  sentence: Every corner of Sierpiński’s triangle makes one whole turn, and the triangle comes back.
pentagon-blooms:
  title: A pentagon blooms
  sentence: Five small copies grow and turn, until they wind around one another.
clockwork:
  title: Clockwork
  sentence: In a snowflake of seven copies, neighboring corners turn in opposite directions.
fern-in-the-wind:
  title: A fern in the wind
  sentence: Only the largest copy leans, by a few degrees, and every leaf sways with it.
folding-a-dragon:
  title: Folding a dragon
  sentence: A line bends in the middle, and so does each half of it, until every bend is a right angle.
tree-opens:
  title: A tree opens
  sentence: Two branches spread from a trunk, and every twig does the same.
