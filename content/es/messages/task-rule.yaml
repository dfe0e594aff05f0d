without: El dado nunca elige {vertex}.
noRepeats: Nunca el mismo vértice dos veces seguidas.
notOpposite: Nunca el vértice opuesto al último.
notNext: Nunca el vértice que sigue al último en sentido {isClockwise, select, true {horario} other {antihorario}}.
notBeforeLast: Nunca el mismo vértice que hace dos jugadas.

ruleLabel: Avances prohibidos
noGame: Tu regla no deja ninguna jugada, así que no dibuja nada.
differsAt: >-
  {isEmptied, select, true {Tu regla vacía las celdas sombreadas. Pero el dibujo tiene puntos en {cell}, así que el avance {offset, number} está permitido.} other {Tu regla solo vacía las celdas sombreadas. En el dibujo, {cell} también está vacía.}}

whichRule: ¿Qué avances prohíbe la regla de este dibujo{from, select, 0 { tras una repetición} 1 {} other {, desde el penúltimo vértice}}?
emptyCells: Las celdas vacías más grandes del dibujo son {cells}.
ruleHint: Lee al revés la dirección de una celda vacía, como si fueran tiradas. ¿Cuál es el avance de la primera a la última de esas {level, number} tiradas?
offsetFound: La celda {cell} está vacía. De A hasta {vertex} el avance es {offset, number}, así que está prohibido.
samePicture: Al prohibir {offsets} se vacían justo los huecos del dibujo.
mirror: Las celdas que vacía tu regla están sombreadas, y son la imagen reflejada de los huecos. Cuenta en sentido antihorario, de la tirada más antigua a la más reciente.
allowedForForbidden: Tu regla vacía las celdas sombreadas, que es donde están los puntos. Tacha lo prohibido, no lo permitido.

howManyOpen: ¿Cuántas celdas de nivel {level, number} reciben puntos?
levelShown: El tablero muestra el nivel {level, number}, donde reciben puntos {open, number} de las {cells, number} celdas. Cada celda contiene {n, number} del nivel siguiente.
openLabel: Celdas
openHint: Mira dentro de una celda abierta. ¿Cuántas de sus partes siguen abiertas? Todas las demás son como ella.
oneCell: Esta celda abierta tiene {n, number} partes, y la regla deja {choices, plural, one {# abierta} other {# abiertas}}.
openReason: >-
  Cada una de las {before, number} celdas abiertas de nivel {level, number} tiene {choices, plural, one {# parte abierta} other {# partes abiertas}}: {before, number} × {choices, number} = {open, number}.
everyPart: Así cuentas las {n, number} partes de cada celda abierta. Pero la regla también cierra algunas de ellas.
countedEmpty: Ese es el número de celdas que quedan vacías.
countedAll: Esas son todas las celdas, vacías o no.
openMiss: Son {isHigh, select, true {demasiadas} other {muy pocas}}. Cuenta las celdas abiertas de nivel {level, number} y luego mira dentro de la que está resaltada.
