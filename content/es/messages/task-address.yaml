addLetter: Añadir {letter}
tooLong: Esta respuesta puede tener como máximo {longest, plural, one {# letra} other {# letras}}.

whichAddress: Escribe la dirección de la celda marcada.
whichRolls: El punto está en algún lugar del tablero. ¿Qué {level, plural, one {tirada lo lleva} other {# tiradas lo llevan}} a la celda marcada?
yourAddress: Dirección
yourRolls: Tiradas, en orden
addressHint: ¿Cuál de las partes más grandes contiene la celda? Esa es la primera letra. Luego mira dentro de esa parte.
rollsHint: Solo una tirada deja un punto en la parte grande que contiene la celda. ¿Tiene que ser la primera o la última?
addressReason: '{cell} nombra primero la parte más grande, luego la parte de esa parte, y así sucesivamente.'
rollsReason: Las tiradas {rolls} llevan a {cell} desde cualquier lugar del tablero. La última elige la parte más grande.
nextPart: >-
  {count, plural, one {La celda está en la parte grande {letter}.} other {Dentro de ella, está en la parte más cercana a {letter}.}}
afterRoll: >-
  {count, plural, one {Sale {letter}, y} other {Luego sale {letter}, y}} el punto queda en algún lugar de {cell}.
readForward: Esa es la dirección leída de izquierda a derecha, y lleva a la celda resaltada. La última tirada elige la parte más grande.
smallestFirst: Empezaste por la parte más pequeña. Una dirección empieza por la más grande, así que la tuya es la celda resaltada.
yourCell: >-
  {isRolls, select, true {Tus tiradas llevan a la celda resaltada, {cell}.} other {{cell} es la celda resaltada.}}
tooLarge: Contiene la celda marcada, pero es demasiado grande. Necesitas {level, plural, one {# letra} other {# letras}}.
partsAt: '{level, plural, one {Está en otra parte grande.} other {En el nivel #, está en la parte equivocada.}}'

whichCell: Pon un círculo en la celda {cell}.
halves: El tablero muestra sus celdas de nivel {level, number}. Cada parte del tablero, o de una celda, tiene la mitad de su ancho y está en una de sus esquinas.
cellHint: La primera letra elige la parte grande {letter}. Trata esa parte como un tablero pequeño y sigue con la letra siguiente.
foundBackward: Tu círculo está en {cell}. Empezaste por la última letra, pero es la primera la que elige la parte más grande.
otherCell: >-
  Tu círculo está en {cell}. {level, plural, one {Vuelve a mirar la primera letra: elige la parte más grande.} other {Empezaste bien. Vuelve a mirar la letra número {level, number}.}}
inNoCell: Tu círculo no está en ninguna de las celdas.
