aim: La clase lee el juego como un bucle de diez líneas, lo modifica y encuentra cuatro fallos razonando a partir de sus dibujos. Hacen falta las lecciones 5, 7 y 9, pero no es necesario saber programar. Reserva una segunda sesión para el helecho y un programa propio.
timing:
  - minutes: 7
    step: line-by-line
    what: Antes de pulsar, pregunta qué variable cambiará. Lee el signo = como «pasa a valer».
  - minutes: 8
    step: missing-line
    what: En parejas, una persona escribe y la otra predice cada ejecución. Sigue con el pentágono, donde r es 0,38. Es de esperar el error 0,62.
  - minutes: 6
    step: no-repeats
    what: Pide primero que digan la regla con palabras. Pregunta qué debe recordar el programa, y cuándo.
  - minutes: 14
    step: three-dots
    what: Con cada uno de los cuatro fallos, pide un diagnóstico a partir del dibujo antes de que nadie lea el código.
beliefs:
  - belief: x = to.x + r * (x - to.x) es una ecuación que hay que resolver.
    reply: Es una orden. El lado derecho se calcula con la x anterior, y el resultado pasa a ser la nueva x. Ejecuta la línea 7 y observa la variable.
  - belief: Un programa que se ejecuta sin errores es correcto.
    reply: Los cuatro programas con fallos llegan al final. Solo se ve que están mal si se sabe cómo debería ser el dibujo.
  - belief: Math.floor(Math.random() * 2) puede dar 2.
    reply: Math.random() es siempre menor que 1, así que el producto es menor que 2 y, redondeado hacia abajo, da 0 o 1.
  - belief: Si cada ejecución da el mismo dibujo, es que no hay azar.
    reply: Aquí Math.random() da la misma lista de números en cada ejecución, para que el dibujo solo cambie al editar. Una página guardada hace tiradas nuevas y dibuja la misma figura.
questions:
  - ask: ¿Por qué el triángulo con saltos a mitad de camino es una mala prueba para un programa?
    answer: Ahí r y 1 − r son iguales, así que un programa que los confunda hace de todos modos el dibujo correcto.
  - ask: ¿Qué cambia si last = v va antes de comprobar si hay repetición?
    answer: Entonces v siempre es igual a last, así que se saltan todas las vueltas y no se dibuja nada.
  - ask: ¿Por qué el programa del polígono puede cambiar x antes que y, y el del helecho no?
    answer: En el del polígono, la nueva y solo depende de la y anterior. Tres transformaciones del helecho necesitan también la x anterior.
worksheet:
  - ask: El punto está en x = 0,2, y to.x vale 1. Con r = 0,5, la línea x = to.x + r * (x - to.x) se ejecuta tres veces. Escribe x después de cada una.
    answer: 0,6; 0,8 y 0,9.
  - ask: Math.random() da 0,07; 0,5 y 0,99. ¿Cuánto vale Math.floor(Math.random() * 5) cada vez, y qué vértice es? ¿Puede valer 5 alguna vez?
    answer: 0, 2 y 4, que son A, C y E. Nunca vale 5, porque Math.random() es siempre menor que 1.
  - task: missing-line
    given: n=5&line=v&seed=2
  - task: find-bug
    given: bug=die&n=4&seed=3
