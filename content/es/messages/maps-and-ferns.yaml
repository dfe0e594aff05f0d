threeCopies: Un marco cuadrado con tres copias de la mitad de tamaño, una encima de las otras dos.

pictureOfMaps: El dibujo de {maps, plural, one {# transformación} other {# transformaciones}}, cada una representada como una copia de un marco cuadrado.
escapes: Las transformaciones estiran más de lo que encogen, así que el punto se escapa. Haz más pequeña alguna o reinicia.
outlines: Contornos
slideLeft: Mover A a la izquierda
pushDown: Bajar A
makeWide: Ensanchar A
makeFlat: Aplanar A
turn: Girar A
flip: Reflejar A
lean: Inclinar A
tilt: Ladear A
bendTip: Curvar la punta
makeSlim: Estrecharla
quarterTurn: Girar A 90°

topCopyTurned: Un marco con tres copias, la de arriba girada, y {dots, plural, one {# punto} many {# de puntos} other {# puntos}}.
rolledCopy: 'Salió un {face, number}: al mismo lugar de la copia {map}'

fernWithCopy: Un helecho, con la copia de una transformación en color.
map: Transformación
stem: 'A aplasta todo el helecho hasta dejarlo en una línea: la base del tallo.'
upperFern: 'B encoge un poco el helecho, lo ladea y lo sube: todo lo que hay por encima de las hojas más bajas.'
leftLeaflet: 'C encoge mucho el helecho y lo gira: la hoja más baja de la izquierda.'
rightLeaflet: 'D lo encoge, lo gira y lo refleja: la hoja más baja de la derecha.'

fernGame: Un helecho gris con los contornos de sus cuatro copias, y {dots, plural, one {# punto} many {# de puntos} other {# puntos}} de un dado equilibrado. Todos los puntos están sobre el helecho.
startsAtTip: El punto empieza en la punta del helecho.

useStem: A, tallo
useUpperPart: B, parte superior
useLeftLeaf: C, hoja izquierda
useRightLeaf: D, hoja derecha
allMaps: Se usan las cuatro transformaciones.
mapsLeft: '{count, plural, one {Solo se usa la transformación {maps}} other {Se usan las transformaciones {maps}}}.'
noMaps: Sin transformaciones no hay puntos.
wholeFern: El helecho entero.
noStems: Ha desaparecido el tallo, y también el de cada hoja.
noUpperPart: Solo quedan unas ramitas, cerca de la base.
noLeftLeaves: Han desaparecido todas las hojas de la izquierda, y un lado de cada hoja que queda.
noRightLeaves: Han desaparecido todas las hojas de la derecha, y un lado de cada hoja que queda.
littleLeft: Queda poco del helecho.

twoFerns: Dos helechos de {dots, plural, one {# punto} many {# de puntos} other {# puntos}}. Con probabilidades iguales, el helecho es solo un esqueleto. Con pesos, es frondoso.
sameMapsAndDots: Las mismas cuatro transformaciones y el mismo número de puntos.
dots: Puntos
dotsEach: '{dots, plural, one {# punto} many {# de puntos} other {# puntos}} en cada uno'
equalChances: 25 % cada una
weightedChances: A 1 %, B 85 %, C 7 %, D 7 %
