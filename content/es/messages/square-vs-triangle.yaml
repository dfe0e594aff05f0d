holesAndNoHoles: El triángulo está lleno de agujeros. El cuadrado se llena de manera uniforme, sin ningún patrón.

bothPictures: El triángulo de Sierpiński junto a un cuadrado lleno.
allAlike: Todos los puntos se ven iguales.
threeAndFourParts: El triángulo tiene tres partes, y el cuadrado, cuatro.
colorByLastRoll: Colorear según la última tirada

layingCopies: Se colocan copias de la mitad de tamaño en las esquinas de un triángulo y de un cuadrado.
copiesLaid: >-
  {copies, select, 0 {Aún no hay copias.} 1 {Una copia cubre un cuarto de su tablero.} 2 {Dos copias cubren la mitad.} 3 {Al triángulo se le acabaron las esquinas, y queda un cuarto sin cubrir.} other {La cuarta copia del cuadrado llena exactamente su último cuarto.}}
layCopy: Colocar una copia

copiesBesidePicture: Las copias del {n, select, 3 {triángulo} 4 {cuadrado} 5 {pentágono} 6 {hexágono} 7 {heptágono} 8 {octágono} other {polígono de {n, number} lados}} a la mitad de tamaño, junto a su dibujo.
leaveHole: Las copias dejan un agujero.
fitExactly: Las copias encajan exactamente.
overlapAroundHole: Las copias se superponen, pero dejan un agujero en el centro.
overlapAndCover: Las copias se superponen y cubren el tablero, aunque caen pocos puntos en el centro y en el borde.
theCopies: Las copias
theDots: Los puntos

heatMap: Un mapa de calor de {dots, plural, one {# punto} many {# de puntos} other {# puntos}} en un {n, select, 3 {triángulo} 4 {cuadrado} 5 {pentágono} other {hexágono}}.
busiestBox: La casilla más visitada tiene {most, plural, one {# impacto} many {# de impactos} other {# impactos}}, y las que recibieron alguno tienen en promedio {average, plural, one {# impacto} many {# de impactos} other {# impactos}}.
thisBox: 'Esta casilla: {hits, plural, one {# impacto} many {# de impactos} other {# impactos}}'
pointAtBox: Señala una casilla para leerla.
pointer: El puntero

tetrahedron: La sombra de un tetraedro hecho de cuatro copias de sí mismo.
shadowOfVertex: La sombra de {vertex} está en {at}.
shadowHasHoles: Las cuatro sombras se superponen y dejan huecos.
shadowIsSquare: Las cuatro sombras encajan exactamente y llenan un cuadrado.
vertexA: Vértice A
turn: Giro, en grados
turnReading: 'Giro: {turn, number}°'
tilt: Inclinación, en grados
tiltReading: 'Inclinación: {tilt, number}°'
