label: r
reading: 'r = {r}: {shares}'
gaveJump: Esa es la fracción que salta el punto. Si lo que queda es {jump}, las copias son así de grandes y se amontonan.
missed: Con r = {r}, las copias {isLarge, select, true {se superponen. Tienen que ser más pequeñas} other {dejan huecos. Tienen que ser más grandes}}.
notAShare: Una copia tiene solo una fracción del ancho del tablero, así que r está entre 0 y 1. Si es un porcentaje, añade el signo %.

growInRows: >-
  {row, select, 2 {El {n, select, 3 {triángulo} other {cuadrado}} tiene un vértice en cada esquina.} other {El {n, select, 3 {triángulo} other {cuadrado}} tiene en cada lado {row, number} vértices, a distancias iguales.}} Al principio, las copias son demasiado pequeñas. ¿Con qué r se tocan sin superponerse?
rowScene: Cada lado del {n, select, 3 {triángulo} other {cuadrado}} tiene {row, number} vértices, contando sus dos extremos. Cada vértice tiene una copia apoyada en ese lado, y entre ellas hay huecos.
rowHint: Mira solo el lado de abajo. ¿Cuántas copias tienen que repartirse su longitud?
shareASide: En un lado hay {row, number} copias del mismo ancho. Cuando se tocan, lo llenan.
rowReason: En cada lado hay {row, number} copias, así que cada una tiene {r} del ancho del tablero. El punto salta {jump} del camino.
countedSpaces: Contaste los espacios entre los vértices. Cada vértice de un lado tiene su propia copia.

hexagonTouches: Las seis copias del hexágono se tocan sin superponerse. Calcula r fijándote en cómo encajan a lo largo de un lado.
notchScene: A lo largo de cada lado del hexágono hay un lado de una copia, luego una muesca y luego un lado de la copia siguiente. La muesca es un triángulo, y sus otros dos lados son lados de esas copias. Los ángulos de un hexágono miden 120°.
notchHint: Mira la muesca que hay entre dos copias. ¿Cuánto miden sus ángulos? Y entonces, ¿cuánto mide su base?
notchAngles: Junto a los 120° de cada copia, la muesca tiene 60° en cada extremo. Así que sus tres lados son iguales.
threePieces: >-
  El lado del tablero está formado por tres tramos iguales: el lado de una copia, la muesca y el lado de otra copia.
notchReason: El lado de una copia es uno de los tres tramos iguales del lado del tablero, así que r = 1/3. El punto salta 2/3 del camino.
forgotNotch: Dos copias de ese tamaño llenan un lado, pero son abultadas y se superponen. La muesca también necesita su parte.

slideToTouch: Este tablero tiene {n, number} esquinas. Ajusta r para que las copias vecinas se toquen sin superponerse.
reachScene: Un polígono regular tiene una copia en cada una de sus {n, number} esquinas. A lo largo del lado del tablero, una copia se extiende {reach} veces lo que mide su propio lado.
eyeHint: Fíjate en las dos copias de abajo. Tienen que encontrarse sobre el punto medio de ese lado.
meetHalfway: Cada copia tiene que llegar hasta la mitad del lado. Se extiende {reach} veces r.
eyeReason: Con tres decimales, se tocan en r = {r}. El punto salta {jump} del camino.
