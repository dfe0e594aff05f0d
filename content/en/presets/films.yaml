# The words of content/presets/films.yaml, by id.
sea-star:
  title: Sea star
  sentence: Only the center turns, and five arms wind up and unwind.
three-wheels:
  title: Three wheels
  sentence: Each copy in Sierpiński’s triangle makes one whole turn, and so does each copy within it.
pinwheel:
  title: Pinwheel
  sentence: The square that never repeats a corner, twisted one way and then the other.
fern-in-the-wind:
  title: A fern in the wind
  sentence: Only the largest copy leans, by a few degrees, and every leaf sways with it.
dragon-grows:
  title: A dragon grows
  sentence: The two halves of a line turn and grow, until they make a dragon.
tree-opens:
  title: A tree opens
  sentence: Two branches spread from a trunk, and every twig does the same.
