picksOnly: Este dado solo elige {vertices}.
shadeOutOfReach: Un punto empieza en cualquier lugar del triángulo grande y da {rolls, plural, one {# salto} other {# saltos}} a mitad de camino. Sombrea todos los triángulos pequeños en cuyo interior no puede estar ahora.
grid: >-
  El triángulo está dividido en {count, number} triángulos pequeños, en {rows, number} filas. Se numeran desde arriba, de izquierda a derecha: la primera fila es el 1; la segunda, del 2 al 4; la tercera, del 5 al 9, y así sucesivamente. En cada fila, el primero apunta hacia arriba, y luego se alternan hacia abajo y hacia arriba.
label: Triángulos sombreados
hint: Después de una tirada, el punto está en una de las copias resaltadas. La tirada siguiente vuelve a copiar todo ese dibujo.
reason: El punto puede estar en {count, plural, one {# copia pequeña} other {# copias pequeñas}} del triángulo, y en ningún otro lugar.
afterOneRoll: Después de una tirada, el punto está en una de las copias resaltadas. El resto queda vacío.
firstCopy: Si la última tirada es {vertex}, se copia en la esquina {vertex} el dibujo que había, con todo lo que tiene vacío.
reached: Un punto puede estar en el triángulo resaltado, el número {name}. Llega ahí con las tiradas {rolls}.
noCopies: Eso es lo que queda vacío después de {count, plural, one {una tirada} other {# tiradas}}. La tirada siguiente copia el dibujo entero, con agujeros y todo.
complement: Esos son los lugares donde el punto puede estar. Sombrea aquellos donde no puede.
pointingDown: Todos esos apuntan hacia abajo, y todos quedan vacíos. Pero ¿hay una copia sobre cada triángulo que apunta hacia arriba?
