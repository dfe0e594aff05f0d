# A film glides from its first frame to its last. Each frame is a whole game.
title: Film
make: Make a film
makeHint: This game is the first frame. Change it into a last frame, and the picture glides from one to the other.
remove: Remove the film
spin: To spin a copy during the film, type its degrees. One full turn is 360.
# {letter} names a vertex or a map.
turnOnTheWay: Turn of {letter} on the way
seconds: Seconds
downloadGif: Download GIF
gifGoesRound: The GIF goes round and round. It shows the dots alone, and can be put on a slide.
gifComesBack: The GIF goes there and back, again and again. It shows the dots alone, and can be put on a slide.
gifUnloaded: The GIF maker could not be loaded. Check your connection, and reload the page.

# How to change a film, and what differs between its frames
changeSettings: >-
  {isLast, select, true {The settings above, such as r, now change the last frame.}
  other {The settings above, such as r, now change the first frame.}}
changeMaps: >-
  {isLast, select, true {Move a map or edit its numbers to change the last frame.}
  other {Move a map or edit its numbers to change the first frame.}}
nothingChanges: Nothing changes in the film yet.
rGoes: In the film, r goes from {first} to {last}.
rChanges: The step sizes change.
jumpChanges: The jump’s length changes.
cornersMove: The corners move.
mapsChange: '{maps, plural, one {# map changes.} other {# maps change.}}'
copiesTurn: '{copies, plural, one {# copy turns.} other {# copies turn.}}'
chancesChange: The chances change.

# Under the board
play: Play the film
pause: Pause the film
loop: Loop
scrubber: Place in the film
ofTheWay: '{share, number, percent} of the way'
frameToEdit: Frame to edit
firstFrame: First frame
lastFrame: Last frame
atFirst: This is the first frame.
atLast: This is the last frame.
editsGoHere: The settings change it.
nothingMoves: So far both frames are the same, so change something.
playing: The film is playing.
paused: The film is paused.
settingsOfFirst: The settings describe its first frame.
settingsOfLast: The settings describe its last frame.

# For a reader who cannot see the board
gliding: A picture of dots glides between the film’s first frame and its last.
moment: The picture of the game that lies {share, number, percent} of the way through the film.

# Why a film cannot be played
otherCount: >-
  The frames cannot be joined: the first has {first, plural, one {# vertex} other {# vertices}}, and
  the last has {last, number}. Give both the same number.
otherMapCount: >-
  The frames cannot be joined: the first has {first, plural, one {# map} other {# maps}}, and the
  last has {last, number}. Give both the same number.
otherVertices: 'The frames cannot be joined: the midpoints or the center are vertices in only one of them.'
otherJump: 'The frames cannot be joined: only one of them has jumps of a fixed length.'
otherRule: 'The frames cannot be joined: they have different rules, and a rule cannot change a little at a time.'
useForBoth: Use this frame for both
noFirstPicture: The film cannot be played, because its first frame has no picture.
noLastPicture: The film cannot be played, because its last frame has no picture.
noPictureOnTheWay: >-
  The film cannot be played: at {share, number, percent} of the way the dot flies off, and there is no
  picture. Make the copies smaller.
