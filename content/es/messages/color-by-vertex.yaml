colorsDoNotMix: >-
  Los colores no se mezclan: la parte superior es toda de A; la inferior izquierda, de B, y la inferior derecha, de C.

onePartInColor: Una de las tres partes del triángulo de Sierpiński está en color.
partShown: Estos son los puntos cuya última tirada fue {vertex}.
partMatches: Ampliados al doble, los puntos cuya última tirada fue {vertex} coinciden con el dibujo entero.
lastRoll: Última tirada
magnify: Ampliar al doble

coloredBy: El triángulo de Sierpiński, coloreado según {back, select, 1 {la última tirada} 2 {la penúltima tirada} other {la tirada de hace {back, number} jugadas}}.
cellsOfOneColor: '{cells, plural, one {# celda} other {# celdas}}, cada una de un solo color y con 1/{times, number} del ancho del tablero.'

cellOutlined: El triángulo de Sierpiński, con el contorno de la celda {address} y el de las celdas mayores que la contienen.
wayToCell: >-
  {level, select, 1 {La parte {a} del tablero.} 2 {La parte {a} del tablero, luego su parte {b}.} 3 {La parte {a} del tablero, luego su parte {b}, luego su parte {c}.} 4 {La parte {a} del tablero, luego su parte {b}, luego su parte {c}, luego su parte {d}.} other {La parte {a} del tablero, luego su parte {b}, luego su parte {c}, luego su parte {d}, luego su parte {e}.}}
pointer: El puntero

cellsOfDot: Las celdas de nivel {level, number}, con el contorno de las que contienen el punto.
noAddress: Aún no hay tiradas, así que no hay dirección.
rollsGiveCell: Salió {rolls}, así que el punto está en la celda {address}.

emptyCellsMarked: Las celdas de nivel {level, number}; están marcadas las que aún no tienen ningún punto.
stillWaiting: Hay {empty, plural, one {# celda vacía} other {# celdas vacías}}. {cell} espera {level, plural, one {la tirada {rolls}} other {las tiradas {rolls} seguidas}}.
allVisited: '{cells, plural, one {La única celda tiene} other {Las # celdas tienen}} algún punto.'

targetMarked: >-
  Las celdas de nivel {level, number}, con la celda {target} marcada como blanco. Tus jugadas: {made, plural, =0 {ninguna} other {{moves}}}.
bestPossible: 'Mínimo posible: {best, plural, one {# jugada} other {# jugadas}}'
chooseVertex: Elige un vértice hacia el que saltar.
movesMade: Llevas {made, plural, one {# jugada} other {# jugadas}}.
onEdge: '{made, plural, one {# jugada} other {# jugadas}}. El punto está en el borde del blanco, que no cuenta.'
inside: Dentro del blanco en {made, plural, one {# jugada} other {# jugadas}}.
unbeatable: ¡Nadie puede hacerlo mejor!
tryFewer: ¿Puedes lograrlo en {best, number}?
dotInCell: El punto está en la celda {address} o en su borde.
bestNextMove: La dirección del blanco es {target}. Ahora no hay mejor jugada que {vertex}.
outOfMoves: El límite es de {most, plural, one {# jugada} other {# jugadas}}. Vuelve atrás o reinicia.
hint: Pista
newTarget: Otro blanco
