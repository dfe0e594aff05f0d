lean:
  title: Contra la pared
  level: Fácil
  hints:
    - Dos de las tres copias ya están en su lugar.
    - Arrastra la copia de arriba hasta el extremo izquierdo.
headstand:
  title: De cabeza
  level: Fácil
  hints:
    - No hay que girar ninguna copia. Solo hay que cambiarlas de lugar.
    - Pon dos copias arriba, una junto a otra, y una debajo, en el medio.
missing-tile:
  title: La baldosa que falta
  level: Fácil
  hints:
    - Cuenta las copias grises y luego las tuyas.
    - Añade una transformación de tamaño 1/3 y arrástrala al medio del lado derecho.
letter-h:
  title: La letra H
  level: Fácil
  hints:
    - El dibujo gris tiene siete copias.
    - Elimina la copia del medio de arriba. Lleva al centro la del medio de abajo.
big-and-small:
  title: Grande y pequeñas
  level: Medio
  hints:
    - Las copias no tienen todas el mismo tamaño, y son cuatro.
    - Una copia tiene 2/3 del ancho del marco. Las otras tres tienen 1/3 y están en las demás esquinas.
hourglass:
  title: Reloj de arena
  level: Medio
  hints:
    - Compara la copia de arriba con el dibujo entero. ¿Hacia dónde apunta?
    - Selecciona la copia de arriba y pulsa dos veces «Girar 90°».
quarter-turn:
  title: Un cuarto de vuelta
  level: Medio
  hints:
    - Las tres copias están en su lugar. Una está mal orientada.
    - La esquina vacía del dibujo entero está arriba a la derecha. ¿Dónde está la de la copia de arriba?
    - Gira una vez 90° la copia de arriba.
bricks:
  title: Ladrillos
  level: Medio
  hints:
    - Estas copias son más anchas que altas.
    - Son cuatro, cada una con 1/2 del ancho y 1/3 del alto del marco. Estira una y luego duplícala.
mirror:
  title: A través del espejo
  level: Difícil
  hints:
    - Busca la esquina vacía de cada copia.
    - Ningún giro sirve para las dos copias de abajo. Están reflejadas.
    - Refleja la copia de abajo a la izquierda. Refleja también la de abajo a la derecha y luego gírala dos veces.
windmill:
  title: Molino de viento
  level: Difícil
  hints:
    - Cuatro copias alargadas se persiguen alrededor del marco.
    - Cada una mide 2/3 de largo y 1/4 de grosor, y empieza en una esquina. Cada una está girada 90° respecto a la anterior.
letter-z:
  title: La letra Z
  level: Difícil
  hints:
    - Cada barra son dos copias, de 1/2 de ancho y 1/4 de alto.
    - El trazo inclinado es una sola copia cizallada, de 1/4 de ancho y 1/2 de alto.
    - Sus números son a = 1/4, b = 3/4, c = 0, d = 1/2, e = 0 y f = 1/4.
diamond:
  title: El corazón del rombo
  level: Difícil
  hints:
    - En las esquinas hay cuatro copias de tamaño 1/3.
    - La quinta está en el centro, apoyada en una esquina y girada 45°.
    - Sus esquinas están a un cuarto de marco del centro. Gírala primero y luego arrastra sus esquinas hasta la cuadrícula.
