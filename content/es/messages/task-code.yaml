label: Programa
gap: Escribe aquí.
noPicture: No hay dibujo que comprobar hasta que el programa llegue al final.

extra: Tu programa dibuja donde este juego nunca lo hace, como en el círculo que hay en {at}.
missing: Falta una parte del dibujo, como en el círculo que hay en {at}.
tooFew: Tu programa dibujó {dots, plural, one {# punto} many {# de puntos} other {# puntos}}, y eso no basta para ver el dibujo. El bucle tiene que llegar a dot(x, y) al menos {enough, number} veces.
fromStart: Solo hay puntos en {n, number} lugares, así que todos los saltos parten del inicio. Guarda en x e y cada lugar de llegada.
shortDie: Ningún punto va hacia {vertex}, así que nunca sale en el dado. Math.floor redondea hacia abajo, así que multiplica por el número total de vértices.
rForJump: Las copias son demasiado grandes. El salto y la fracción que queda están cambiados, así que intercambia r y 1 − r.
negativeRemainder: La regla solo se cumple cuando v es mayor que last. También tiene que seguir contando más allá del último vértice, como hace (v - last + n) % n.
lastNotKept: Siempre se descarta el mismo vértice, porque last nunca cambia. Dale el valor de v después de cada tirada que permitas.
clockwise: Esa es la imagen reflejada. Los vértices se numeran en sentido antihorario, así que cuenta hacia el otro lado.
newX: El helecho sale deformado porque la y se calculó con la nueva x. Guarda la nueva x con otro nombre hasta tener calculada la y.

fillGap: Completa la línea que falta, para que el programa juegue con {n, number} vértices.
gapScene: El tablero tiene {n, number} vértices alrededor de (0; 0). En la línea {line, number} del programa solo hay un comentario.
gapHint: >-
  {line, select, v {Math.random() es mayor o igual que 0 y menor que 1. Necesitas un número entero de 0 a n − 1.} other {Pulsa «Ejecutar» sin cambiar nada. ¿Hacia dónde no se mueve nunca el punto? La línea del otro eje es un buen modelo.}}
gapAdvice: >-
  {line, select, v {La línea tiene que dar a v, al azar, cualquier valor entero de 0 a n − 1.} x {La línea tiene que calcular x a partir de to.x y de la x anterior, sin usar y.} other {La línea tiene que calcular y a partir de to.y y de la y anterior, sin usar x.}}
gapWhy: >-
  {line, select, v {Nada cambia v, así que todos los saltos van hacia A.} x {Nada cambia x, así que el punto solo sube y baja.} other {Nada cambia y, así que el punto solo va a izquierda y derecha.}}
gapReason: >-
  {line, select, v {Multiplicado por n y redondeado hacia abajo, un número al azar elige todos los vértices con la misma frecuencia.} other {El punto conserva r de su distancia al vértice, tanto en horizontal como en vertical.}}

changeGame: Haz que el programa juegue con {n, number} vértices y que el punto salte el {jump, number, percent} del camino.
changeScene: El tablero tiene {n, number} vértices alrededor de (0; 0). El programa sigue jugando al juego del triángulo, con saltos a mitad de camino.
changeHint: Solo hay que cambiar la línea 1. Recuerda que r es la fracción de la distancia que queda. En un programa, los decimales llevan punto.
changeAdvice: Comprueba que n vale {n, number} y que r es lo que deja un salto del {jump, number, percent}, escrito con punto decimal.
changeWhy: El bucle solo usa n y r, y la línea 1 fija las dos.
changeReason: Con {n, number} vértices y un salto del {jump, number, percent}, el valor exacto de r es {r}.

addRule: Haz que el programa cumpla esta regla.
ruleScene: El tablero es un cuadrado, con A, B, C y D numerados de 0 a 3 en sentido antihorario. En la línea 6 solo hay un comentario, y aún no se usa last.
ruleHint: Necesitas dos líneas. Una dice if (…) continue; para una tirada prohibida. La otra recuerda una tirada permitida para la vuelta siguiente.
ruleAdvice: Tu condición tiene que descartar solo una de las cuatro tiradas, y solo después puede last tomar el valor de v.
ruleWhyTest: >-
  {offset, plural, =0 {Una tirada está prohibida cuando v es igual a last.} other {Una tirada está prohibida cuando v es last + #, contando alrededor del cuadrado.}} Entonces continue se salta el resto de esa vuelta.
ruleWhyKeep: Una tirada permitida tiene que guardarse en last; si no, la regla seguiría mirando la primera.
ruleReason: El programa descarta cada tirada prohibida y recuerda cada tirada permitida.

shouldPlay: Este programa debería jugar con {n, number} vértices y r = {r}.
mendBug: Corrige su fallo.
bugScene: >-
  {bug, select, start {El dibujo tiene solo {n, number} puntos, uno entre el centro y cada vértice.} die {El dibujo no tiene puntos cerca de {vertex}.} other {El dibujo tiene {n, number} copias, pero son tan grandes que se superponen.}}
bugHint: >-
  {bug, select, start {En estos pocos lugares hay miles de puntos. ¿Cuánto valen x e y después de la primera vuelta?} die {¿Qué vértice no tiene puntos cerca? Haz una lista de los valores que puede tomar v.} other {Imagina que r es 0, de modo que no queda ninguna distancia. ¿Dónde debería caer el punto, y dónde lo pone este programa?}}
bugAdvice: En cada vuelta tiene que poder salir cualquier vértice; hay que conservar r de la distancia, tanto en x como en y, y dibujar ahí.
bugWhy: >-
  {bug, select, start {El lugar de llegada se guarda en x2 e y2, así que x e y se quedan en el inicio.} die {Math.random() nunca llega a 1, así que esta línea nunca da el número de {vertex}.} other {Estas líneas mueven el punto r del camino y dejan 1 − r.}}
bugReason: >-
  {bug, select, start {Ahora cada salto empieza donde terminó el anterior.} die {Ahora en el dado salen todos los vértices, de 0 a n − 1.} other {Ahora r es la fracción que queda, así que el ancho de cada copia es r veces el del tablero.}}

mendRule: A veces este programa incumple esa regla. Corrígelo.
leakScene: El tablero es un cuadrado. La celda {second}{first} debería estar vacía, pero tiene puntos, así que a veces sale {second} después de {first}.
leakHint: Prueba con {first} y luego {second}, de modo que last valga {last, number} y v valga 0. ¿Qué da la condición de la línea 6? Puedes preguntarlo con console.log(…).
leakWhy: Después de {first}, si sale {second} se obtiene 0 − {last, number}. JavaScript deja ese resto negativo, así que nunca es igual a {offset, number}.
leakReason: Ahora la condición detecta el avance prohibido en toda la vuelta al cuadrado.

finishFern: Haz que el programa lleve el punto a (ax + by + e; cx + dy + f).
fernScene: El programa elige una de cuatro transformaciones según su peso, y nombra sus números de la a a la f. En la línea 16 solo hay un comentario. {lean, plural, =0 {Este helecho debería quedar derecho.} other {Este helecho debería inclinarse, porque su segunda transformación tiene b = {lean, plural, one {# centésima} other {# centésimas}}.}}
fernHint: En JavaScript hay que poner un * entre dos cosas para multiplicarlas. Las dos fórmulas necesitan la x y la y de antes del salto.
fernAdvice: Comprueba que a, b y e dan la nueva x, y que c, d y f dan la nueva y, las dos a partir de la x y la y anteriores.
fernWhyBoth: Las dos fórmulas usan la x y la y de antes del salto.
fernWhyWait: Por eso la nueva x tiene que esperar con otro nombre hasta que esté calculada la y.
fernReason: Los dos números nuevos salen de la posición anterior, así que cada transformación hace una copia fiel.
