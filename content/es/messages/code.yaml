r: La fracción de la distancia que queda tras un salto.
turn: Grados que gira el punto en torno al vértice, en sentido antihorario.
jump: La longitud de cada salto.
maps: Cada transformación consta de seis números, de la a a la f.
weights: Una tirada con el doble de peso es el doble de probable.
table: La fila k contiene los avances prohibidos tras el avance k.
never: 'Series que nunca se dan, con A como 0: {runs}.'
start: Empieza en un punto del dibujo.
startAndPast: Empieza en un punto del dibujo, con las tiradas que llevaron a él.
isLegal: ¿Puede la última de estas tiradas seguir a las demás?
offsets: 'Avances prohibidos desde {back, plural, =1 {el último vértice} other {el vértice de hace # jugadas}}.'
afterRepeat: Avances prohibidos tras salir dos veces el mismo vértice.
afterOffset: El último avance elige una fila de la tabla.
endsInRun: Las tiradas no deben terminar en una serie prohibida.
noWeight: Una tirada de peso 0 no sale nunca.
canGoOn: 'La regla tiene callejones sin salida: mira unas tiradas más allá.'
pickByWeight: Cada opción ocupa un tramo tan largo como su peso.

roll: tirada
weight: peso
weightsAbove: suma anterior
vertexX: x del vértice
vertexY: y del vértice
gap: distancia
