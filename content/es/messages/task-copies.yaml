outline: Contorno {letter}
held: El contorno elegido
turnLeft: Girarlo en sentido antihorario
turnRight: Girarlo en sentido horario
flip: Reflejar
label: >-
  {each, plural, =2 {El centro de cada contorno, como (x; y)} =3 {Para cada contorno: (x; y; grados en sentido antihorario)} other {Para cada contorno: (x; y; grados en sentido antihorario; 1 para reflejarlo antes de izquierda a derecha, o 0 si no)}}
notOutlines: '{text} no es lo que hace falta: {each, number} números para cada uno de los {count, number} contornos.'
allPlaced: Todos los contornos están en su lugar.
stray: >-
  {fault, select, near {El contorno {letter} está cerca. Muévelo un poco {way, select, left {a la izquierda} right {a la derecha} up {hacia arriba} other {hacia abajo}}.} turn {El contorno {letter} no tiene el mismo ángulo que su copia, así que hay que girarlo en sentido {way, select, left {antihorario} other {horario}}.} flip {El contorno {letter} es la imagen reflejada de su copia, así que hay que reflejarlo.} other {El contorno {letter} aún no está donde va una copia, o comparte su lugar con otro contorno.}}

layOnBoard: Arrastra un contorno a cada lugar donde una tirada pone una copia del tablero.
outlinesOfBoard: El centro del tablero está en {center}. Hay {n, number} contornos con su forma, cada uno con {isHalf, select, true {la mitad} other {{r}}} de su ancho.
boardHint: Sigue las esquinas del propio tablero. ¿Adónde va cada una cuando el dado elige A? Una de ellas no se mueve.
inItsCorner: Un salto hacia {vertex} deja {vertex} donde está, así que esta copia encaja en esa esquina.
boardReason: Cada copia encaja en su propia esquina. Ningún punto cae fuera de las copias.
centeredOnCorners: Tus copias sobresalen del borde. Un punto se detiene antes de llegar a su vértice, así que la copia queda dentro del tablero.
