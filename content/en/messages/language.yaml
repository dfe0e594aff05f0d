# In the language itself, for the list of languages.
name: English
# BCP 47 tags. The first decides numbers and plurals, and the second how lists are joined.
tag: en-US
# British lists have no comma before "and", like the rest of the course.
listTag: en-GB
# Letters of another alphabet that a reader may type for a vertex. Each is followed by its Latin twin.
lookAlikes: ''
