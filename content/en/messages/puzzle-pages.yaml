description: Rebuild a picture from copies of itself, guess a hidden rule or turn, or steer the dot into a target.

# find-the-maps
mapsHeading: Find the maps
mapsLead: Each picture is made of smaller copies of itself. Put a map on each copy. <a>Lesson 9</a> shows how.
# Under the heading. Each card says how many edits solve its puzzle.
mapsEdits: An edit is one drag, or one press of a button.
mapsTitle: '{title}: a puzzle'
mapsDescription: Find the maps that draw this picture.
nextPuzzle: Next puzzle
allPuzzles: All puzzles

# guess-the-rule
ruleHeading: Guess the rule
ruleLead: >-
  You see only the picture. Find its corners, its step size and its forbidden moves, as in
  <a>lesson 5</a>.
level: Level {level, number}
ruleDescription: Find the corners, the step size and the forbidden moves behind a picture.
ruleTask: Set the corners, <i>r</i> and the ring. Each right setting raises the meter, and the same picture wins.

# target-game
targetHeading: The target game
targetRules: You choose the corners, and the dot jumps halfway. The edge of the target does not count.
targetTask: Steer the dot into the marked cell in as few moves as you can.
targetSecret: <a>Lesson 3</a> holds the secret.
