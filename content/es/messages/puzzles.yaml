hint: Pista
match: 'Coincidencia: {match, number, percent}'
nearness: 'Cercanía de los ajustes: {nearness, number, percent}'
solved: ¡Resuelto! Los dibujos coinciden.

goal: Cada transformación muestra su copia del dibujo gris. Cubre el dibujo con esas copias.
selectAMap: Selecciona una transformación para moverla, girarla o cambiar su tamaño.
target: El dibujo que buscas
attempt: Lo que dibujan tus transformaciones
inWords: El dibujo con palabras
places: Las posiciones se cuentan en la cuadrícula, desde (0; 0), abajo a la izquierda del marco, hasta (24; 24), arriba a la derecha. Una flecha del teclado mueve una transformación un cuadro. En los números de una transformación, 24 cuadros equivalen a 1.
startOver: Empezar de cero
numbers: Números
level: >-
  {level, select, easy {Fácil} medium {Medio} hard {Difícil} other {Muy difícil}} · {edits, plural, one {# cambio} other {# cambios}}
solvedMark: Resuelto ✓
