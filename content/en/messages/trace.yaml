# Tracing a photo in the editor
title: Trace a leaf
invitation: Cover a leaf with smaller copies of itself, and the die will draw it. A photo works best from straight above, with the leaf on plain paper.
choosePhoto: Choose a photo
useCamera: Use the camera
stopCamera: Stop the camera
cameraView: What the camera sees
takePhoto: Take the photo
staysHere: The photo never leaves this device. Links and saves hold only your maps.
noLeaf: No leaf at hand? Take one of these.
leaf: '{leaf, select, maple {Maple leaf} other {Birch leaf}}'
opening: Opening the photo…
cancel: Cancel

# Beside the board
coverIt: Move, turn and stretch the small leaves until they cover the large one. They may overlap. Add a map if a part stays bare.
compareIt: The die knows only your maps. The better they cover the leaf, the closer its picture comes. Select a map to go on.
draw: Let the die draw it
undraw: Clear the dots
putAway: Put the leaf away

# {name} is a file’s name, in quotation marks.
empty: The file {name} is empty.
tooLarge: The file {name} is larger than {megabytes, number} MB. Choose a smaller photo.
unreadable: The file {name} is damaged, or is not an image that this browser can read. Choose a JPEG, PNG or WebP.
heic: This browser cannot read HEIC photos such as {name}. Save it as a JPEG, and choose that.
cameraRefused: This page is not allowed to use the camera. Allow it in the browser’s settings, or choose a photo.
noCamera: No camera could be started. Choose a photo instead.
