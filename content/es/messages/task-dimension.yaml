madeOf: Este {shape, select, line {segmento} square {cuadrado} other {dibujo}} está hecho de {copies, plural, one {# copia} other {# copias}} de sí mismo, cada una con 1/{k, number} de su ancho.
countCopies: Cuenta cuántas copias de sí mismo, con 1/{k, number} de su ancho, tiene este dibujo.
whichWhole: ¿Cuál es su dimensión?
whichDecimal: Encuentra su dimensión, con dos decimales.
scene: >-
  {shape, select, triangle {El triángulo de Sierpiński, con una copia en cada esquina.} line {Un segmento va de esquina a esquina en una cuadrícula de {k, number} por {k, number} casillas. Cada casilla por la que pasa contiene una copia.} square {Un cuadrado lleno está dividido en {k, number} por {k, number} casillas. Cada una contiene una copia.} other {Un cuadrado está dividido en {k, number} por {k, number} casillas. Hay {gaps, plural, one {# casilla vacía} other {# casillas vacías}}, y cada una de las demás contiene una copia.}}
label: Dimensión
hint: ¿A qué exponente hay que elevar {k, number} para obtener {copies, number}?
huntHint: Prueba con un valor y mira si te pasas o no llegas.
reason: >-
  {isExact, select, true {{k, number} elevado a {d} es {copies, number}, así que la dimensión es {d}.} other {{k, number} elevado a {d} es casi exactamente {copies, number}, así que la dimensión es aproximadamente {d}.}}
power: '{k, number} elevado a {d} da {result}.'
hugePower: Ese exponente es demasiado alto, y por mucho.
against: 'Eso es {isHigh, select, true {más} other {menos}} que {copies, plural, one {# copia} other {las # copias}}.'
veryClose: Está muy cerca, así que fíjate en el segundo decimal.
againstCount: Eso es {isHigh, select, true {más} other {menos}} que el número de copias.
divided: >-
  Eso es {copies, number} dividido entre {k, number}. La dimensión es un exponente: ¿{k, number} elevado a qué da {copies, number}?
countedGaps: Sería correcto si todas las casillas tuvieran una copia. Una casilla vacía no cuenta.

copies: '{copies, plural, one {# copia} other {# copias}}'
farMore: mucho más
