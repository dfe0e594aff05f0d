gapPlotted: Dos puntos siguen las mismas tiradas, y una gráfica muestra la distancia entre ellos.
twoDots: Dos puntos, un dado.
gapLeft: Después de {rolls, plural, one {# tirada} other {# tiradas}}, queda 1/{times, number} de la distancia.
rollsAxis: tiradas
gapAxis: '% de la distancia inicial'

holesTinted: El triángulo de Sierpiński; están coloreados todos los agujeros que ha visitado el punto.
inLargestHole: El punto está en el agujero más grande.
holeWidth: Este agujero tiene 1/{times, number} del ancho del primero.

cloud: Una nube de puntos.
cloudFills: La nube llena todo el triángulo.
toward: Hacia
oneCopy: Ahora la nube es un triángulo de la mitad de tamaño, en {vertex}.
bringItBack: Traerla de vuelta
jumpTowardAll: Saltar hacia los tres
threeCopies: Tres copias de la mitad de tamaño. Ninguna cubre el centro.
bringThemBack: Traerlas de vuelta

opensHoles: Cada ronda abre un agujero nuevo en el centro de cada triángulo lleno.

copiesCloseIn: Ronda a ronda, las copias se acercan al triángulo de Sierpiński.
firstShape: Figura inicial
square: Cuadrado
ring: Anillo
yourScribble: Tu garabato
drawAnything: Dibuja lo que quieras en el tablero.
nothingToCopy: Aún no hay nada que copiar. Reinicia y dibuja en el tablero.

longAndShort: Dos tableros con {dots, plural, one {# punto} many {# de puntos} other {# puntos}} cada uno.
samePicture: Una partida larga y muchas partidas cortas se acercan al mismo triángulo de Sierpiński.
sameDots: Los dos tableros reciben el mismo número de puntos.
rollsTaken: Una partida ha dejado {dots, plural, one {# punto} many {# de puntos} other {# puntos}}. Para hacer lo mismo, {dots, plural, one {# partida corta necesitó} many {# de partidas cortas necesitaron} other {# partidas cortas necesitaron}} {rolls, plural, one {# tirada} many {# de tiradas} other {# tiradas}}.
longGame: Una partida larga
shortGames: El último punto de cada partida corta
