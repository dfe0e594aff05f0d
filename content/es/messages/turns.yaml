rolled: >-
  Salió un {face, number}: {jump, select, halfway {medio camino} all {todo el camino} other {el {share, number, percent} del camino}} hacia {vertex}
rolledAgain: >-
  {forbidden} estaba prohibido. Luego, un {face, number}: {jump, select, halfway {medio camino} all {todo el camino} other {el {share, number, percent} del camino}} hacia {vertex}
waiting: El punto espera una tirada.
jumpsSoFar: '{count, plural, one {# salto} many {# de saltos} other {# saltos}} hasta ahora.'
noRolls: Aún no hay tiradas.
dotCount: '{count, plural, one {# punto} many {# de puntos} other {# puntos}}.'
tooEarly: Aún es pronto para saber si hay un patrón.
playing: Jugando.
