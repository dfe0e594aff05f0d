full: Este tablero se llena con {dots, plural, one {# punto} many {# de puntos} other {# puntos}}. Reinícialo para volver a jugar.
noVertex: Al {face, number} no le corresponde ningún vértice. Vuelve a tirar.
forbidden: El {face, number} es {vertex}, que ahora está prohibido. Vuelve a tirar.
facesRefused: Este juego no permite {count, plural, one {# tirada} many {# de tiradas} other {# tiradas}} de tu dado, así que ahí tira la computadora.
