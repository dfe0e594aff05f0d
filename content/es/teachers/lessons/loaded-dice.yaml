aim: La clase aprende que el dibujo necesita que salgan todas las direcciones, y que un dado es solo una manera de lograrlo. Multiplica probabilidades para calcular la fracción de una celda, y ve que los pesos mayores que cero cambian el tono, no la forma.
timing:
  - minutes: 7
    step: predict
    what: Votan qué dibuja A, B, C; después, juégalo. Luego enumeran los pares de un patrón de cuatro y sombrean sus celdas.
  - minutes: 8
    step: every-cell
    what: La clase dicta tiradas para llegar a las nueve celdas. ¿Lo logra con ocho? Luego cuenta en voz alta en base 3, antes de añadir miles de números.
  - minutes: 7
    step: cell-share
    what: Calculan la fracción antes de que caigan los puntos. Pregunta por qué el recuento no es exactamente el previsto. Luego intenta vaciar una celda con los pesos.
  - minutes: 5
    step: be-a-die
    what: Alguien se ofrece a teclear 200 tiradas, y la clase lee las direcciones de las celdas sombreadas.
  - minutes: 3
    step: one-idea
    what: Explican cada dibujo en una sola frase, con la palabra «copia».
beliefs:
  - belief: Un vértice que sale más veces tiene una copia más grande.
    reply: El tamaño de una copia lo fija el salto. En «¿Puedes dejar una celda sin nada?», un peso mayor amontona los puntos hacia su vértice, pero los agujeros siguen donde estaban.
  - belief: Cualquier secuencia que use los vértices por igual hará el dibujo completo.
    reply: Repetir A, B, C es un reparto perfectamente justo. En «Los vértices se turnan», se acerca a solo tres posiciones.
  - belief: Al azar casi nunca salen tres tiradas iguales seguidas.
    reply: 'Con un dado equilibrado de cuatro caras, tres tiradas coinciden una vez de cada 16: unas 12 veces en 200 tiradas. En «¿Puedes hacer de dado?», cada una de esas veces deja un punto en la celda de una esquina.'
questions:
  - ask: En un dado sale C solo una vez de cada mil, y A y B, por igual. ¿Qué dibuja el juego si no termina nunca?
    answer: El triángulo de Sierpiński completo. Casi todos los puntos quedan cerca del lado AB, pero toda dirección tiene alguna probabilidad. Habría que esperar muchísimo para ver la esquina C.
  - ask: ¿Dan juegos distintos los pesos 1, 1, 2 y los pesos 3, 3, 6?
    answer: No. En ambos, las probabilidades son ¼, ¼ y ½. Solo importan las proporciones.
  - ask: ¿Podría un patrón de un millón de letras, repetido, dibujar el triángulo de Sierpiński completo?
    answer: No. El punto se acerca como máximo a un millón de posiciones. En pantalla puede parecer correcto, pero en un nivel lo bastante profundo la mayoría de las celdas quedan vacías.
  - ask: Una secuencia llena todo el cuadrado. ¿Demuestra eso que es aleatoria?
    answer: No. Contar en base 4 también llena el cuadrado, y ahí no hay nada de azar.
worksheet:
  - task: pattern-cells
    given: pattern=ABBCC&seed=2
  - task: visit-every-cell
    given: cell=BC&seed=2
  - task: cell-share
    given: faces=4,1,1&cell=AA&seed=2
  - ask: Cuenta en base 3 de 0 a 22, que son nueve números. Escribe todas las cifras en una fila, con A en lugar de 0, B en lugar de 1 y C en lugar de 2. ¿Qué par de letras seguidas no ha salido? ¿Con qué número aparece?
    answer: 0, 1, 2, 10, 11, 12, 20, 21, 22 da ABCBABBBCCACBCC. Solo falta AA. El número siguiente, 100, es BAA.
