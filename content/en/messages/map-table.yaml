# The table of all maps. {map} is a map’s letter, and {column} is one of the letters a to f, or p.
table: The numbers of all maps
cell: '{column} of map {map}'
howTo: <math>x′ = ax + by + e</math>, <math>y′ = cx + dy + f</math>, and <math>p</math> is the weight. You can paste rows or a whole table.
clear: Clear

# After a paste
replaced: The table now holds just the {maps, plural, one {# map} other {# maps}} that you pasted.
pastedMaps: '{maps, plural, one {# map was} other {# maps were}} pasted.'
pastedNumbers: '{numbers, plural, one {# number was} other {# numbers were}} pasted.'
tooWide: '{columns, plural, one {# column does} other {# columns do}} not fit from column {column} on. Paste further to the left.'
notANumber: In row {row, number} of what you pasted, {text} is not a number.
uneven: Row {row, number} of what you pasted has an empty cell, or is not as long as the first.
notMaps: This is a game for the playground, not a table of maps. Open it with Import.
