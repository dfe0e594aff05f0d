aim: La clase pasa de celdas a direcciones y viceversa, y descubre que una dirección son las tiradas al revés. Lo usa para guiar el punto y para explicar por qué no queda ninguna celda sin visitar.
timing:
  - minutes: 6
    step: color
    what: Añade puntos, señala uno y pregunta por su última tirada. Somete a votación la penúltima y mueve el deslizador.
  - minutes: 6
    step: address
    what: Escriben la dirección de una celda y encuentran una celda por su dirección. Pulsa «Otro más» hasta que la mayoría lo domine.
  - minutes: 7
    step: steer
    what: Deja que prueben la dirección tal como se escribe y vean adónde va el punto. Luego dicen cada dirección nueva mientras tiras el dado.
  - minutes: 4
    step: every-cell
    what: Pregunta cuántos puntos harán falta para llegar a las 27 celdas, y qué espera la última celda vacía.
  - minutes: 7
    step: target
    what: Cada pareja planea sus jugadas en papel, y la clase las prueba. Sube el nivel y pide un plan que funcione siempre.
beliefs:
  - belief: Los colores salen al azar, así que quedarán mezclados.
    reply: Una tirada elige a la vez el color y la copia en la que cae el punto. «Pinta según tiradas más antiguas» muestra que incluso las antiguas quedan ordenadas.
  - belief: Una dirección da las tiradas en el orden en que salieron.
    reply: Empieza por la última, porque es la que elige la celda más grande. «Guía el punto» reproduce el orden equivocado y muestra adónde lleva.
  - belief: A una celda que lleva mucho esperando ya le toca un punto.
    reply: El dado no tiene memoria. Cada nuevo intento de tres tiradas sigue teniendo 1 posibilidad entre 27. La celda recibe su punto porque los intentos no se acaban.
  - belief: Para dar en un blanco, hay que saltar siempre hacia el vértice más cercano a él.
    reply: Eso lleva el punto hacia el vértice, no hacia el blanco. En «El juego del blanco», pasa primero al interior del tablero y luego juega la dirección del blanco al revés.
questions:
  - ask: ¿Qué celda de nivel 3 toca el vértice B? ¿Qué tiradas llevan a ella?
    answer: BBB. El punto llega ahí si sale B tres veces seguidas.
  - ask: ¿Son AB y BA la misma celda?
    answer: No. AB es la parte inferior izquierda de la parte superior. BA es la parte superior de la parte inferior izquierda. Se tocan en el punto medio del lado AB.
  - ask: Dos puntos del triángulo coinciden en sus cinco últimas tiradas. ¿A qué distancia pueden estar?
    answer: Están en la misma celda de nivel 5, así que los separa como máximo 1/32 del lado del tablero.
  - ask: ¿Qué letra falta en la dirección de todas las celdas que se apoyan en el lado BC?
    answer: La A. La parte superior de una celda no llega a su lado de abajo.
worksheet:
  - task: find-cell
    given: cell=BAC
  - task: spell-cell
    given: rolls=1&cell=CBB
  - ask: Un punto está en la celda BCA. ¿Cuál fue su última tirada? Ahora sale A. ¿En qué celda de nivel 3 queda?
    answer: La última tirada fue B. La nueva celda es ABC, porque la letra nueva se pone delante y la más antigua se pierde.
    drawing:
      n: 3
      level: 3
      shade: [BCA, ABC]
  - ask: ¿Cuántas celdas de nivel 4 hay? ¿Cuántas tienen una dirección que empieza por A y termina en C?
    answer: 3 × 3 × 3 × 3 = 81 celdas. Con la primera y la última letra fijas, quedan 3 × 3 = 9.
  - ask: El punto empieza en el vértice C, y tú eliges las jugadas. Encuentra cinco jugadas que lo dejen dentro de la celda BCA. El borde no cuenta. ¿Por qué no sirven las jugadas A, C, B?
    answer: A, B, A, C, B o bien B, A, A, C, B. Las dos primeras llevan al interior del tablero, y las demás son la dirección al revés. Solo con A, C, B se cae en una esquina de la celda.
    drawing:
      n: 3
      level: 3
      shade: [BCA]
