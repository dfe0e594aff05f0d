label: Celdas sombreadas
pad: Las celdas. Muévete con las flechas del teclado y sombrea una con Espacio.
tile: '{name}, {isShaded, select, true {con sombreado} other {sin sombrear}}'
brush: Pincel
smallBrush: Pincel fino
largeBrush: Pincel grueso
noSuchCell: Aquí no hay ninguna celda {text}. Escribe celdas como {example}, separadas por comas.
tooFew: 'Todo lo que sombreaste está bien. Te {left, plural, one {falta #} other {faltan {left, number}}} por encontrar.'
moreMistakes: 'Además, tienes {more, plural, one {otro error} other {otros # errores}}.'

shadeEmpty: Sombrea todas las celdas de nivel {level, number} que quedan vacías.
shadeTheRest: Las celdas vacías grandes ya están sombreadas. Sombrea las demás de nivel {level, number} que quedan vacías.
grid: El tablero está dividido en sus {cells, number} celdas de nivel {level, number}. Nómbralas por su dirección.
begun: 'Ya se sombreó: {cells}.'
hint: Lee una dirección al revés para obtener las tiradas que llevan a ella. ¿Permite la regla esas tiradas? Las letras van en sentido antihorario.
begunHint: Cada parte grande es una copia pequeña de todo el tablero. ¿Dónde quedan, dentro de esa copia, los huecos sombreados?
copiesHint: Empieza por las celdas vacías más grandes. Después, cada tirada las copia junto con el resto del tablero.
emptyReason: 'No cae ningún punto en {count, plural, one {esta celda} other {estas # celdas}}, porque las tiradas que llevan ahí nunca se dan.'
copiedReason: Cada copia del tablero lleva consigo los huecos grandes.
firstEmpty: >-
  {count, plural, one {La tirada {rolls} nunca sale} other {Las tiradas {rolls} nunca salen seguidas en ese orden}}, así que la celda {cell} queda vacía.
allLargest: Las celdas vacías más grandes son {cells}.
firstCopy: Cuando sale {vertex}, todo el tablero se copia en la parte {vertex}, con sus huecos.
getsDots: En {cell} sí caen puntos. Leída al revés, esa dirección da las tiradas {rolls}, y nada las prohíbe.
noCopies: Esos son los huecos más grandes. Pero cada tirada copia todo el tablero, con huecos y todo.
reversed: Leíste las direcciones como tiradas en orden. Una dirección empieza por la última tirada.
clockwise: Esa es la imagen reflejada. Contaste en sentido horario, y las letras van en sentido antihorario.
reversedOrClockwise: >-
  Esa es la imagen reflejada. O contaste en sentido horario, o no leíste la dirección al revés: empieza por la última tirada.
