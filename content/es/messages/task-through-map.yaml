question: Una transformación lleva el marco grande al pequeño. Pon un círculo en el lugar al que va a parar el punto.
onPaper: Una transformación lleva el marco grande al pequeño. Marca con una cruz el lugar al que va a parar el punto.
frame: El marco va de (0; 0) a (100; 100), y el punto está en {at}.
corners: La transformación lleva la esquina inferior izquierda del marco a {lowerLeft}, la inferior derecha a {lowerRight} y la superior izquierda a {upperLeft}.
hint: Empieza en la esquina que hay bajo el pie de la F y cuenta cuadros hasta el punto. Cuenta de la misma manera en la copia.
alongBottom: El punto está a {across, plural, one {# cuadro} other {# cuadros}} a lo largo del lado de abajo del marco. Recorre otros tantos por la copia de ese lado.
reason: Con la F derecha, el punto está {across, plural, one {# cuadro} other {# cuadros}} hacia el lado y {up, number} hacia arriba. En la copia se cuentan los mismos cuadros hacia el lado y hacia arriba.
missedTurn: Ese sería el lugar en una copia derecha. Pero mira la F de esta copia.
missedFlip: Ese sería el lugar si la copia solo estuviera girada. Pero su F está reflejada.
missedShear: Ese sería el lugar en una copia derecha. Esta está inclinada, y también las líneas de su cuadrícula.
elsewhere: Tu círculo no está en el lugar correspondiente. La cuadrícula de la copia puede ayudarte a contar.
