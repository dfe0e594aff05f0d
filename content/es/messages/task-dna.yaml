playLetters: 'Empieza en el centro y juega {letters}. Pon un círculo en {count, plural, one {el lugar} other {cada uno de los # lugares}} donde cae el punto.'
playOnPaper: 'Empieza en el centro y juega {letters}, con un salto a mitad de camino por cada letra. Dibuja {count, plural, one {el punto} other {los # puntos}}.'
playHint: Ve del centro hasta la mitad del camino hacia {first} y pon ahí un círculo. Desde ese círculo, ve a mitad de camino hacia {second}. La línea muestra tu siguiente salto.
jumpTo: '{isFirst, select, true {Desde el centro} other {Desde ahí}}, el punto va a mitad de camino hacia {letter}.'
fromStart: Mediste todos los saltos desde el centro. Empieza cada uno donde terminó el anterior.
fromTheRight: Jugaste las letras de derecha a izquierda. Empieza por la de la izquierda.
nextJump: >-
  {right, plural, =0 {Al primer punto le falta su círculo.} one {El primer punto está bien, pero al siguiente le falta su círculo.} other {Los primeros # puntos están bien, pero al siguiente le falta su círculo.}} Está en la mitad de la línea que va hacia {letter}.
strayCircle: Todos los puntos tienen círculo, pero hay un círculo sin punto. Lleva el que está marcado hasta un punto.

whichPair: >-
  {isHuman, select, true {Este ADN es humano.} other {Este ADN es inventado.}} ¿Qué par de letras es poco frecuente en él? Escríbelas en el orden en que se juegan.
oneThinCell: Una celda de nivel 2 tiene muchos menos puntos que las demás.
yourPair: El par
pairHint: La celda despoblada está resaltada. Solo una letra deja un punto en su cuarto del tablero. ¿Esa letra se juega primero o al final?
pairReason: >-
  {first} y luego {second} aparece solo {dots, plural, one {# vez} many {# de veces} other {# veces}}. En el orden contrario, aparece {others, plural, one {# vez} many {# de veces} other {# veces}}.
lastLetter: La celda despoblada está en el cuarto de {second}. Así que {second} es la más reciente de las dos letras.
letterBefore: Dentro de ese cuarto, está hacia el lado donde el tablero tiene la {first}. Así que {first} vino justo antes.
leadsElsewhere: >-
  {first} y luego {second} lleva a la celda de contorno rojo, que tiene {dots, plural, one {# punto} many {# de puntos} other {# puntos}}.
newestFirst: Diste la dirección de la celda despoblada, que empieza por la letra más reciente.
mendFirst: El cuarto es el correcto, así que cambia la primera letra.
mendSecond: La segunda letra elige el cuarto, así que empieza por cambiar esa.
twoLetters: Una letra lleva a un cuarto entero. Necesitas dos.

neverPair: 'La regla es: nunca {first} y luego {second}.'
largestGap: '{first} y luego {second} llevaría a la celda {cell}, así que sus cuatro partes quedan vacías.'
noCopies: Ese es el hueco más grande. Pero la letra siguiente lo copia en su propio cuarto. Busca cuatro huecos pequeños.
gapsReason: La celda {cell} queda vacía, y también su copia en cada cuarto.

human: Humano
worm: Gusano
virus: Virus
piece: Fragmento {piece, number}
namedPiece: '{piece, number}: {name}'
whoseDna: En el ADN humano rara vez aparece C y luego G. El del gusano tiene muchas rachas de A y de T. El del virus solo tiene hábitos leves. ¿De quién es cada fragmento?
pieceShares: En el fragmento {piece, number}, la celda GC tiene el {bite} de los puntos, y las celdas AA y TT suman el {runs}.
yourPieces: Los fragmentos del ser humano, del gusano y del virus
whoseHint: Compara las celdas resaltadas. Una corresponde a C y luego G; las otras dos, a una racha de A o de T.
humanFound: Solo el fragmento {piece, number} tiene el mordisco en la celda GC. Es el del ser humano.
wormFound: De los otros dos, el fragmento {piece, number} acumula más puntos en A y en T. Es el del gusano.
whoseReason: El fragmento humano tiene el mordisco, el del gusano acumula puntos en las esquinas A y T, y el del virus es el más uniforme.
notHuman: El fragmento {piece, number} no tiene mordisco en la celda de contorno rojo. Busca el fragmento en el que esa celda está casi vacía.
notWorm: Acertaste el del ser humano. Pero las rachas de A y de T caen en las celdas de contorno rojo, y otro fragmento las llena más que el {piece, number}.
