lean:
  title: La vela de barco
  description: Un triángulo lleno de agujeros triangulares, con esquinas en (0; 0), (24; 0) y (0; 24). Cada una de sus tres esquinas la ocupa un triángulo semejante, la mitad de ancho.
  hints:
    - Dos de las tres copias ya están en su lugar.
    - Arrastra la copia de arriba hasta el extremo izquierdo.
hourglass:
  title: La copa
  description: Una copa calada sobre un pie ancho. El pie son dos copas, la mitad de anchas que el total, una junto a otra. El cáliz es una tercera, entre (6; 12) y (18; 24), con su pie ancho arriba.
  hints:
    - Compara la copia de arriba con el dibujo entero. ¿Hacia dónde apunta?
    - Selecciona la copia de arriba y pulsa dos veces «Girar 90°».
quarter-turn:
  title: El acantilado
  description: Un acantilado escarpado sobre un suelo llano, con el cuarto superior derecho del marco vacío. En cada cuarto inferior hay un acantilado pequeño semejante. En el superior izquierdo también hay uno, pero su suelo sube por el lado derecho, y su propio cuarto vacío está arriba a la izquierda.
  hints:
    - Las tres copias están en su lugar. Una está mal orientada.
    - La esquina vacía del dibujo entero está arriba a la derecha. ¿Dónde está la de la copia de arriba?
    - Gira una vez 90° la copia de arriba.
missing-tile:
  title: La alfombra
  description: 'Una alfombra cuadrada que llena el marco. Divídela en tres filas de tres: el cuadrado central es un agujero, y cada uno de los otros ocho es una alfombra pequeña con su propio agujero.'
  hints:
    - Cuenta las copias del dibujo gris y luego tus transformaciones.
    - Duplica una transformación y arrastra la nueva al medio del lado derecho.
letter-h:
  title: La letra H
  description: Una H mayúscula que llena el marco. Cada poste son tres H pequeñas, con un tercio del ancho total, una sobre otra. El travesaño es una más, en el centro.
  hints:
    - El dibujo gris tiene siete copias.
    - Elimina la copia del medio de arriba. Lleva al centro la del medio de abajo.
headstand:
  title: El banderín
  description: Un triángulo lleno de agujeros triangulares, con esquinas en (0; 24), (24; 24) y (12; 0). Cada una de sus tres esquinas la ocupa un triángulo semejante, la mitad de ancho, que también apunta hacia abajo.
  hints:
    - No hay que girar ninguna copia. Solo hay que cambiarlas de lugar.
    - Pon dos copias arriba, una junto a otra, y una debajo, en el medio.
mirror:
  title: Adoquines
  description: Un camino de adoquines que se estrecha hasta acabar en punta arriba a la izquierda del marco, y deja vacío el cuarto superior derecho. En cada uno de los otros cuartos hay un camino pequeño. El superior izquierdo está orientado como el total. El inferior izquierdo tiene la punta arriba a la derecha y está vacío arriba a la izquierda. El inferior derecho tiene la punta abajo a la izquierda y está vacío abajo a la derecha.
  hints:
    - Busca la esquina vacía de cada copia.
    - Ningún giro sirve para las dos copias de abajo. Están reflejadas.
    - Refleja la copia de abajo a la izquierda. Refleja también la de abajo a la derecha y luego gírala dos veces.
big-and-small:
  title: Escarcha en la ventana
  description: Escarcha que se extiende por todo el marco desde la esquina inferior izquierda. Una mancha con la forma del total va de (0; 0) a (16; 16). Otras tres, de 8 de ancho, están en las demás esquinas del marco. Las cuatro se extienden hacia el mismo lado.
  hints:
    - Las copias no tienen todas el mismo tamaño, y son cuatro.
    - Una copia tiene 2/3 del ancho del marco. Las otras tres tienen 1/3 y están en las demás esquinas.
lace:
  title: Encaje
  description: Una montaña de encaje con agujeros de seis puntas, que tiene la cima en (12; 24). Su parte superior, entre (6; 12) y (18; 24), es una montaña la mitad de ancha. Otras dos de ese tamaño llenan los cuartos inferiores del marco. Están tumbadas, y sus cimas se juntan en (12; 6).
  hints:
    - Hay tres copias, la mitad de anchas que el marco. Busca la punta de cada una.
    - La copia de arriba está derecha. Las dos de abajo apuntan una hacia la otra.
bricks:
  title: Tejado de pizarra
  description: Un tejado de pizarra empinado que baja desde la esquina superior izquierda del marco hasta la inferior derecha. Está hecho de cuatro tejados más planos, de 12 de ancho y 8 de alto, que bajan hacia el mismo lado. Sus esquinas inferiores izquierdas están en (0; 0), (12; 0), (6; 8) y (0; 16).
  hints:
    - Estas copias son más anchas que altas.
    - Son cuatro, cada una con 1/2 del ancho y 1/3 del alto del marco. Estira una y luego duplícala.
windmill:
  title: El laberinto
  description: Cuatro muros gruesos alrededor de un patio vacío. Cada muro es el laberinto entero, aplanado. Van de (0; 0) a (16; 6), de (18; 0) a (24; 16), de (8; 18) a (24; 24) y de (0; 8) a (6; 24). El dibujo queda igual tras un cuarto de vuelta.
  hints:
    - Cuatro copias alargadas se persiguen alrededor del marco.
    - Cada una mide 2/3 de largo y 1/4 de grosor, y empieza en una esquina. Cada una está girada 90° respecto a la anterior.
old-oak:
  title: El viejo roble
  description: Un árbol de copa ancha, igual por la izquierda que por la derecha. Su tronco es el árbol entero, estrechado, entre (11; 0) y (13; 12). De (12; 10) salen dos ramas, y cada una es un árbol entero. Una se inclina 45° a la izquierda, en un cuadrado con esquinas en (7; 5), (17; 15), (7; 25) y (−3; 15). La otra es su imagen reflejada, a la derecha.
  hints:
    - Hay tres copias, y una de ellas es el tronco.
    - El tronco mide 2 cuadros de ancho y 12 de alto. Las otras dos están giradas 45° y comparten el punto medio de su lado de abajo.
    - Gira una copia 45° a la izquierda. Arrastra su esquina más baja a (7; 5) y estira la más alta hasta (7; 25).
bramble:
  title: Zarzas
  description: Cuatro tallos espinosos van del centro a las esquinas del marco, y cada uno es la zarza entera, inclinada. El inferior izquierdo tiene las esquinas en (0; 0), (12; 4), (12; 12) y (0; 8). El dibujo queda igual tras un cuarto de vuelta en torno a (12; 12), y así se obtienen los otros tres.
  hints:
    - Hay cuatro copias con la misma forma, una en cada esquina. Se juntan en el centro.
    - Cada una mide 1/2 de ancho y 1/3 de alto, y además está cizallada.
    - La copia inferior izquierda tiene las esquinas en (0; 0), (12; 4), (12; 12) y (0; 8). Duplícala y gírala.
frond:
  title: La rama
  description: Una rama que crece desde (0; 0) hasta su punta, en (24; 24). Todo lo que hay más allá de las dos primeras hojas es también una rama, entre (6; 6) y (24; 24), igual que su base, entre (0; 0) y (4; 4). Las dos primeras hojas son ramas que salen de (3; 3). Una tiene la punta en (3; 15), y la otra, en (15; 3).
  hints:
    - Quita las dos hojas más bajas y la base. Lo que queda es una sola copia grande.
    - La copia grande tiene 3/4 del ancho del marco, y la base, 1/6. Ninguna de las dos está girada.
    - Las dos hojas están giradas 45°, una hacia cada lado. Las dos empiezan en (3; 3) y terminan a 12 cuadros de ahí.
letter-z:
  title: La letra Z
  description: Una Z mayúscula que llena el marco. La barra de arriba y la de abajo son dos Z cada una, de 12 de ancho y 6 de alto. El trazo que las une es una Z inclinada, con esquinas en (0; 6), (6; 6), (24; 18) y (18; 18).
  hints:
    - Cada barra son dos copias, de 1/2 de ancho y 1/4 de alto.
    - El trazo inclinado es una sola copia cizallada, de 1/4 de ancho y 1/2 de alto.
    - Sus números son a = 1/4, b = 3/4, c = 0, d = 1/2, e = 0 y f = 1/4.
diamond:
  title: Punto de cruz
  description: Cinco cruces bordadas, dispuestas como el cinco de un dado, y cada una es el patrón entero. Cuatro miden 8 de ancho y ocupan las esquinas del marco. La del centro tiene las esquinas en (12; 6), (18; 12), (12; 18) y (6; 12).
  hints:
    - En las esquinas hay cuatro copias de tamaño 1/3.
    - La quinta está en el centro, apoyada en una esquina y girada 45°.
    - Sus esquinas están a un cuarto de marco del centro. Gírala primero y luego arrastra sus esquinas hasta la cuadrícula.
snowflake:
  title: Copo de nieve
  description: Una estrella de ocho brazos, cuatro largos y cuatro algo más cortos. Cada brazo largo termina en una estrella pequeña, de 4 de ancho, que toca el punto medio de un lado del marco. Todo lo demás es una estrella grande, en un cuadrado con esquinas en (12; −2), (26; 12), (12; 26) y (−2; 12).
  hints:
    - Solo hay cinco copias. Cuatro son las puntas de los cuatro brazos más largos.
    - Esas cuatro tienen 1/6 del ancho del marco. Sin ellas, los brazos más largos son los inclinados.
    - La quinta está girada 45°, y sus esquinas quedan 2 cuadros por fuera del marco.
maple:
  title: Hoja de arce
  description: Una hoja de cinco lóbulos, igual por la izquierda que por la derecha, y cada lóbulo es la hoja entera. El de arriba está entre (6; 12) y (18; 24). Uno apunta hacia arriba y a la izquierda, en un cuadrado con esquinas en (5; 5), (11; 11), (5; 17) y (−1; 11). Otro apunta hacia abajo y a la izquierda, con esquinas en (7; 11), (13; 5), (7; −1) y (1; 5). Otros dos son sus reflejos, a la derecha. El nervio central es la hoja estrechada, entre (11; 0) y (13; 12).
  hints:
    - Hay seis copias, y algunas se superponen. Una es el lóbulo de arriba, y otra, el nervio central.
    - El lóbulo de arriba tiene tamaño 1/2. El nervio central mide 2 cuadros de ancho y 12 de alto.
    - 'Las otras cuatro son del mismo tamaño: 12 cuadros de esquina a esquina. Dos apuntan hacia arriba a 45°, y dos, hacia abajo.'
    - En las de la izquierda, los puntos medios de sus lados de abajo están en (8; 8) y (10; 8).
