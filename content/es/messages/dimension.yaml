coastAndRuler: La costa de Gran Bretaña, con una regla colocada a lo largo de ella desde Land’s End.
coastAndLengths: La costa de Gran Bretaña, recorrida entera con una regla, y una gráfica de las longitudes medidas hasta ahora.
laidSoFar: >-
  {rulers, plural, =0 {La regla mide {ruler, number} km. Empieza en el círculo pequeño.} one {# regla: {length, number} km por ahora.} other {# reglas: {length, number} km por ahora.}}
allTheWay: '{rulers, plural, one {# regla} other {# reglas}} y un poco más: unos {length, number} km.'
layRuler: Poner la regla
layAll: Toda la vuelta
rulerHalvings: Reducciones de la regla a la mitad
rulerLength: Una regla de {ruler} km
rulerAxis: reducciones
lengthAxis: miles de km

coastUnderGrid: La costa de Gran Bretaña bajo una cuadrícula; están coloreadas las casillas por las que pasa.
coastBoxes: La costa pasa por {boxes, plural, one {# casilla} other {# casillas}}.
coastGrowth: 'Casillas en la costa: {counts}. En promedio, cada reducción a la mitad las multiplica por {growth}.'
boxWidth: Casillas de {width, number} km de lado

cutIntoCopies: Un segmento, un cuadrado y el triángulo de Sierpiński, cada uno dividido en copias de sí mismo.
copyCounts: >-
  Segmento: {line, plural, one {# copia} other {# copias}}. Cuadrado: {square, number}. Triángulo de Sierpiński: {triangle, number}.
lineTitle: 'Segmento: {copies, number}'
squareTitle: 'Cuadrado: {copies, number}'
triangleTitle: 'Triángulo de Sierpiński: {copies, number}'
halvings: Reducciones a la mitad
copyWidth: '{times, select, 1 {Sin dividir} other {Copias con 1/{times, number} del ancho}}'

losesMiddles: Un triángulo lleno pierde sus partes centrales ronda a ronda, y una gráfica muestra cómo su área baja hacia cero.
areaLeft: Queda el {share, number, percent} del área.
holesTooSmall: Los agujeros nuevos son demasiado pequeños para dibujarlos.
round: Ronda
roundReading: Ronda {round, number}
roundsAxis: rondas
areaAxis: área que queda (%)

underGrid: El triángulo de Sierpiński bajo una cuadrícula; están coloreadas las casillas que contienen algún punto.
boxesHit: >-
  {boxes, plural, one {# casilla contiene} other {# casillas contienen}} algún punto: {growth} veces las de la cuadrícula anterior.
boxHalvings: Reducciones de las casillas a la mitad
boxesAcross: '{boxes, plural, one {# casilla} other {# casillas}} por lado'

dotsAndPlot: >-
  {dots, plural, one {# punto} many {# de puntos} other {# puntos}} en un {n, select, 3 {triángulo} 4 {cuadrado} other {pentágono}}, y una gráfica de sus recuentos de casillas, con escalas que se van duplicando.
slope: 'Pendiente medida: {slope}.'
slopeAndFormula: 'Pendiente medida: {slope} · fórmula: {formula}.'
noSlope: Faltan puntos para medir.
onlyFormula: 'Faltan puntos para medir · fórmula: {formula}.'
boxesTooSmall: A partir de {halvings, plural, one {# reducción} other {# reducciones}}, las casillas son demasiado pequeñas para {dots, plural, one {# punto} many {# de puntos} other {# puntos}}.
halvingsAxis: reducciones de las casillas
doublingsAxis: duplicaciones del recuento
guide: pendiente {slope, number}
dots: Puntos
dotCount: '{dots, plural, one {# punto} many {# de puntos} other {# puntos}}'
carpet: Alfombra
noRepeats: Sin repetir
diagonal: Diagonal
touch: se tocan

holesEverywhere: Una parte del triángulo de Sierpiński, llena de agujeros por mucho que se amplíe.
wholeTriangle: El triángulo entero.
magnification: 'Ampliación: {times}.'
magnify: Ampliar × {times, number}
