aim: La clase juega al juego del caos hacia delante y hacia atrás, y predice qué formarán miles de puntos. Ve que unas tiradas al azar pueden dibujar siempre el mismo patrón.
timing:
  - minutes: 6
    step: roll
    what: Deja que alguien coloque el punto y tira varias veces. Luego señalan dónde caerá el siguiente.
  - minutes: 7
    step: predict
    what: Somete a votación los cuatro dibujos antes de seguir. Añade las tiradas por etapas, y no nombres el patrón hasta después de una segunda partida.
  - minutes: 7
    step: three-jumps
    what: Siguen tres saltos con el dedo antes de comprobar. Luego mueve el inicio y sigue los puntos sueltos.
  - minutes: 5
    step: backward
    what: Deshaz un salto y pulsa «Otro más» hasta que resulte fácil. La lección 2 empieza con esto.
beliefs:
  - belief: Unas tiradas al azar tienen que dar un dibujo desordenado.
    reply: El azar elige la esquina, pero el salto a mitad de camino limita dónde puede caer un punto. En «¿Fue casualidad?», otras tiradas dibujan el mismo patrón.
  - belief: Cada salto parte del inicio.
    reply: Cada salto empieza donde terminó el anterior. «Tres tiradas seguidas» señala este error, y «Siguiente» muestra los saltos uno a uno.
  - belief: Otro inicio da otro patrón.
    reply: Solo los primeros puntos se ven distintos. Mueve el inicio en «Empieza en un agujero» y luego oculta los primeros 15 puntos.
questions:
  - ask: El punto está a 12 cm de A. Sale un 1 y luego un 2. ¿A qué distancia de A está ahora? ¿Llegará alguna vez?
    answer: A 3 cm, porque las dos tiradas son A. Tras cada salto queda la mitad de la distancia, así que nunca llega.
  - ask: Haces 10.000 tiradas, y otra persona hace otras tantas en el mismo triángulo, con otro inicio y otro dado. ¿Qué se ve al comparar los dos dibujos?
    answer: Los puntos son distintos, pero, salvo unos pocos puntos sueltos, el patrón es el mismo.
  - ask: Una vez dentro del triángulo, ¿puede salir el punto?
    answer: No. El segmento que une un punto interior con una esquina queda dentro del triángulo, y el punto cae en ese segmento.
worksheet:
  - ask: En el dado, 1 o 2 es A; 3 o 4 es B, y 5 o 6 es C. El punto está a 16 cm de B, y sale 3, 4, 3. ¿A qué distancia de B queda tras cada salto?
    answer: 8 cm, 4 cm, 2 cm. Las tres tiradas son B.
  - task: landing
    given: jumps=3&from=-0.3,0.1&rolls=CAB
  - task: origin
    given: seed=3
  - ask: En una cuadrícula, A está en (8; 16), B en (0; 0) y C en (16; 0). El punto empieza en (8; 8). El dado elige A, luego B y luego C. ¿Dónde están los tres puntos nuevos?
    answer: (8; 12), (4; 6) y (10; 3). Cada coordenada es el promedio de la del punto y la de la esquina.
    graph:
      size: 16
      corners: [[8, 16], [0, 0], [16, 0]]
      dots: [[8, 8]]
      crosses: [[8, 12], [4, 6], [10, 3]]
  - ask: En la misma cuadrícula, un punto que estaba dentro del triángulo acaba de saltar a (11; 2). ¿Qué esquina eligió el dado? ¿Dónde estaba antes el punto?
    answer: El dado eligió C, y el punto estaba en (6; 4). Con A habría estado en (14; −12), y con B, en (22; 4). Ambos quedan fuera del triángulo.
    graph:
      size: 16
      corners: [[8, 16], [0, 0], [16, 0]]
      dots: [[11, 2]]
      crosses: [[6, 4]]
