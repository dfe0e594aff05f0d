question: Este dibujo tiene {copies, select, moved {cuatro} other {tres}} copias de sí mismo. Coloca un contorno sobre cada una.{copies, select, turned { Algunas están giradas.} flipped { Pueden estar giradas o reflejadas.} other {}}
onPaper: Este dibujo tiene {copies, select, moved {cuatro} other {tres}} copias de sí mismo. Rodea cada una con un cuadrado.{copies, select, moved {} other { Escribe una F en cada una, para indicar cómo está orientada. La F del dibujo entero está derecha.}}
frame: El marco del dibujo va de (0; 0) a (100; 100). Cada contorno es un cuadrado de lado {width, number}, con una copia pequeña del dibujo dentro.
emptySquares: El dibujo tiene {count, plural, one {un cuadrado vacío de lado {width, number}, con centro} other {# cuadrados vacíos de lado {width, number}, con centros}} en {centers}.
hint: >-
  {copies, select, moved {Divide el marco en nueve cuadrados iguales. ¿Cuáles tienen puntos?} turned {Un cuarto del total está vacío. Así que cada copia tiene también un cuarto vacío: mira adónde ha ido.} other {Haz coincidir primero el cuarto vacío de cada copia. Si los huecos más pequeños siguen sin coincidir, refleja el contorno y vuelve a ajustarlo.}}
reason: Un dado que elige entre estas copias vuelve a hacer el mismo dibujo.
lies: La copia {letter} {isFlipped, select, true {se refleja de izquierda a derecha y luego } other {}}{turn, plural, =0 {se queda sin girar} =90 {gira un cuarto de vuelta en sentido antihorario} =180 {gira media vuelta} other {gira un cuarto de vuelta en sentido horario}}.
