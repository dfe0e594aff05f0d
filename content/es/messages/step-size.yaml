oneJump: Un salto hacia A. El punto recorre el {jumps, number, percent} del camino, y queda el {remains, number, percent}.
jumpedBar: '1 − r: salta el {jumps, number, percent}'
remainingBar: 'r: queda el {remains, number, percent}'
nothingRemains: 'No queda nada: el punto cae en el vértice.'
everythingRemains: 'Queda todo: el punto no se mueve.'
halfwayJump: Este es el salto a mitad de camino.
longJump: Una r pequeña es un salto largo.
shortJump: Una r grande es un salto corto.

byAHair: Pero por muy poco.
pentagonOfCopies: Un pentágono con cinco copias, cada una con el {r, number, percent} del ancho del tablero.
gapsMark: huecos
overlapMark: superpuestas

copiesAndPlot: Las copias del {n, select, 3 {triángulo} 4 {cuadrado} 5 {pentágono} 6 {hexágono} 7 {heptágono} 8 {octágono} other {polígono de {n, number} lados}}, y una gráfica de r en función de n con {finds, plural, one {# valor encontrado} other {# valores encontrados}}. A partir de cinco esquinas, cuantas más hay, menor tiene que ser r.
whereDoTheyTouch: ¿Dónde se tocan, sin superponerse, las copias del {n, select, 3 {triángulo} 4 {cuadrado} 5 {pentágono} 6 {hexágono} 7 {heptágono} 8 {octágono} other {polígono de {n, number} lados}}?
youFound: Encontraste {found}. Con tres decimales, se tocan en {exact}.
theyTouch: Se tocan
compare: Comparar
cornersAxis: n, el número de esquinas
yourFinds: tus valores
exact: exactos
curveName: '{k, number}/(n + {k, number})'

plotOfCurve: Una gráfica de r en función de n, con tus cuatro puntos y la curva para k = {k, number}.
pointAndCurve: Para {n, number} esquinas, tú tienes {found} y la curva da {curve}.
othersShown: También se ven los valores exactos hasta 12 esquinas. Bajan despacio, hasta cerca de 0,21.
curveFit: >-
  {k, select, 3 {La curva pasa por el punto del triángulo y por el del hexágono. Pasa muy cerca del punto del pentágono, sin tocarlo, y por debajo del punto del cuadrado.} 4 {La curva pasa por el punto del cuadrado, pero por encima de los otros tres.} 2 {La curva pasa por debajo de los cuatro puntos.} other {La curva pasa por encima de los cuatro puntos.}}
k: k, el número de la fórmula
kReading: <i>k</i> = {k, number}
otherPolygons: Mostrar los demás polígonos

ringOfPetals: Un anillo de {n, plural, one {# pétalo} other {# pétalos}} en el {n, select, 3 {triángulo} 4 {cuadrado} 5 {pentágono} 6 {hexágono} 7 {heptágono} 8 {octágono} other {polígono de {n, number} lados}}; cada uno es un anillo de pétalos más pequeños.
thumbR: r = 3/{denominator, number}.

shareRemains: Quedan 3/8
separatePetals: Un pentágono con cinco pétalos separados.
shareIsJumped: Saltar 3/8 del camino
smudge: Un pentágono cuyos pétalos se amontonan en un borrón.

hexagonOfDots: Un hexágono con {dots, plural, one {# punto} many {# de puntos} other {# puntos}}. Muchos puntos forman un anillo de seis pétalos alrededor de un agujero con forma de copo de nieve.
facesAreLetters: El 1 es A, el 2 es B, y así sucesivamente.

cornersOnly: Solo esquinas
fourCopies: Cuatro copias, con huecos anchos.
dustPicture: Cuatro cuadrados pequeños de polvo, uno en cada esquina.
withMidpoints: Con puntos medios
eightCopies: 'Ocho copias: la alfombra de Sierpiński.'
carpetPicture: Un cuadrado con un agujero cuadrado en el centro, ocho más pequeños a su alrededor, y así sucesivamente.
withCenter: Con el centro
fiveCopies: 'Cinco copias: el fractal de Vicsek.'
crossPicture: Una X hecha de cinco X más pequeñas, cada una hecha de cinco más pequeñas todavía.

triangle: Un triángulo.
overshootMark: se pasa
stopsShort: El punto no llega al vértice y se queda en el triángulo.
landsOnVertex: Cada salto cae en un vértice.
overshootsAndSettles: El punto se pasa de largo, y aun así acaba formando un dibujo.
neverMoves: El punto nunca se mueve.
wanders: El punto vaga sin llegar nunca a formar un dibujo.
escapesBackward: El punto retrocede y se escapa.
escapesForward: El punto se pasa cada vez más y se escapa.
firstMoves: '{moves, plural, one {Esta es su primera jugada} other {Estas son sus primeras # jugadas}}.'

wisps: Cada salto mide el {length, number, percent} de un lado. Los puntos forman hilos y arcos, no copias del triángulo.
fliesPast: Un punto que está cerca de su vértice lo pasa de largo.
jumpLength: Longitud del salto
jumpLengthReading: Cada salto mide el {length, number, percent} de un lado
