aim: Students replace vertices with maps that can move, stretch, turn, flip and shear a copy. They find the copies in a fern, and see why its maps get different weights.
timing:
  - minutes: 7
    step: fern
    what: Before anyone touches an outline, ask where the class sees small ferns. The leaves are easier to see than the large copy. Then follow one dot through a map.
  - minutes: 8
    step: play
    what: Roll a few times, and have students point to where the dot will land. Compare the fair die with the loaded one. Collect guesses before you switch off map C.
  - minutes: 9
    step: move
    what: Pairs solve the two puzzles, and then the sheared copy. Ask them to say how each copy lies before they move its outline.
  - minutes: 3
    step: leaf
    what: Change the leaf as the class suggests.
  - minutes: 5
    step: cover
    what: Ask which way each lobe points. Those who finish can trace a real leaf in the editor. End on whether the die has to be random.
beliefs:
  - belief: Changing one map changes only that part of the picture.
    reply: Every part is a copy of the whole, so every part changes. In “Pull off one leaf,” switch off C and look closely at a leaf on the right.
  - belief: A picture as detailed as a fern needs a long list of instructions.
    reply: Four maps are enough. The detail comes from copies of copies. “The fern’s maps, one by one” shows what each one does.
  - belief: The weights give the fern its shape.
    reply: The maps give the shape, and the weights share out the dots. In “Where is the rest of it?” the fair die draws the same fern, but hardly ever gets near the tip.
questions:
  - ask: You want maps that draw a certain picture. What should you look for in it?
    answer: Smaller copies of the whole that cover it exactly. Put one map on each, and the game draws the picture.
  - ask: Why is there an F in the frame, and not an O?
    answer: An O looks the same after a flip or a half turn. An F looks different after each, so it shows what the map did.
  - ask: One of the fern’s maps flattens everything into a line. What is it good for?
    answer: It draws the foot of the stem. The other maps copy that piece to make the rest of the stem and the stems of the leaves.
  - ask: What would a game with just one shrinking map draw?
    answer: The dot would close in on a single point, the one that the map does not move.
  - ask: One full-size copy would cover the leaf perfectly. Why is that no use?
    answer: Its map would not shrink, so the dot would never move. With copies half as wide, a cover that is 1 mm off gives a picture at most 2 mm off.
worksheet:
  - task: plant-copies
    given: seed=4
  - task: through-map
    given: copy=flipped&seed=12
  - task: find-copies
    given: copies=turned&seed=12
  - task: cover-leaf
    given: leaf=birch&lean=0
  - ask: The fern’s maps A, B, C and D have weights of 1%, 85%, 7% and 7%. About how often does each come up in 2,000 rolls? How often would each with a fair die?
    answer: About 20, 1,700, 140 and 140 times. With a fair die, about 500 times each.
  - ask: A map halves the frame’s size and turns it by 30°. You use it again and again. After how many uses is the F first upside down? How long is a side of that copy, if the frame’s is 64 cm?
    answer: After 6 uses, since 6 × 30° = 180°. The side has been halved six times, to 1 cm.
