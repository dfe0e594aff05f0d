name: The Chaos Game
# Under the icon, once the site is installed.
shortName: Chaos Game
# In the browser’s tab.
pageTitle: '{title} · The Chaos Game'

# The header
skip: Skip to the content
menu: Menu
navigation: Site
lessons: Lessons
practice: Practice
playground: Playground
editor: Editor
gallery: Gallery
puzzles: Puzzles
teachers: Teachers
myWork: My work
present: Present
darkTheme: Dark theme
language: Language

# The footer
privacy: No accounts, no tracking. What you save stays in this browser.
glossary: Glossary
credits: Credits
# Only in a translation. Say how yours was made, and who has checked it.
aboutTranslation: This translation was written by a language model. No teacher who is a native speaker has checked it yet.

# The picture that a shared link shows
preview: A dot’s first few jumps in a triangle, a die, and a fern made of dots.

# Without scripts
pageNeedsScripts: The figures need JavaScript. The text reads without it.
embedNeedsScripts: This figure needs JavaScript.
sandboxNeeds: If this page is in a frame, its sandbox must have allow-scripts and allow-same-origin.
