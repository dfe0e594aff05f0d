aim: La clase aprende que r, la fracción de la distancia que queda, es también el tamaño de cada copia. Calcula dónde se tocan las copias y ajusta una fórmula a sus propios resultados.
timing:
  - minutes: 6
    step: one-move
    what: Desliza r y pide que digan las dos partes. Alguien marca dónde cae el punto. Luego dicen «¡alto!» cuando se juntan las copias del pentágono.
  - minutes: 10
    step: triangle
    what: Pasa rápido por el triángulo y el cuadrado. Da cinco minutos por parejas para el hexágono, con un esbozo de una muesca. Si alguien propone ½, pruébalo en el tablero.
  - minutes: 9
    step: curve
    what: Prueban valores de k en papel antes de que muevas el deslizador. Pregunta de qué punto se aleja más la mejor curva. Votan qué dibujará el cuadrado con 3/7; luego lleva el deslizador hasta 12 esquinas.
  - minutes: 5
    step: carpet
    what: Calculan r y esbozan el dibujo antes de que caigan los puntos. La lección siguiente necesita esta alfombra.
beliefs:
  - belief: El número r dice cuánto salta el punto.
    reply: En este curso, r es la fracción que queda, y el punto salta 1 − r del camino. «Te toca saltar» señala este error. Algunos libros sí usan r para el salto.
  - belief: Los saltos más largos dan copias más grandes.
    reply: Un salto más largo deja menos, así que las copias son más pequeñas. Baja r en «Cuando las copias se tocan», y se separan.
  - belief: En cada lado hay dos copias, así que r siempre es ½.
    reply: A partir de cinco esquinas, una copia sobresale más allá del final de su propio lado. Escribe ½ en «Seis copias» para ver cómo se superponen.
  - belief: Las copias se tocan exactamente con r = 3/(n + 3).
    reply: Eso es exacto para 3 y 6 esquinas, y se queda algo corto en los demás casos. En el cuadrado se tocan con ½, no con 3/7. Dos puntos de una curva no demuestran una fórmula.
questions:
  - ask: ¿Qué pasa cuando r es 0? ¿Y cuando es 1?
    answer: Con 0 no queda nada, así que el punto cae en el vértice. Con 1 queda todo, así que nunca se mueve.
  - ask: Los pétalos de tu dibujo se superponen. ¿Conviene alargar los saltos, acortarlos o tirar más veces?
    answer: Alargarlos. Así queda menos, y r y las copias son más pequeñas. Más tiradas solo rellenan el mismo dibujo.
  - ask: Un libro te dice que saltes dos tercios del camino en un hexágono. ¿Cuál es nuestra r?
    answer: Un tercio, la fracción que queda. Es donde se tocan las copias del hexágono.
  - ask: Dos puntos comparten un dado, y r es ⅓. ¿Qué pasa con la distancia entre ellos?
    answer: Cada tirada deja un tercio. Así que el inicio se olvida antes que con saltos a mitad de camino.
worksheet:
  - task: landing
    given: n=4&r=1/3&seed=12
  - task: touching-r
    given: boards=rows&n=3&row=4
  - ask: Usa la regla práctica r = 3/(n + 3) en tableros de 5, 9 y 12 esquinas. Para cada uno, escribe r y la fracción que salta el punto.
    answer: Con 5 esquinas, r es 3/8 y el salto es 5/8. Con 9, son 1/4 y 3/4. Con 12, son 1/5 y 4/5.
  - ask: Un tablero cuadrado mide 20 cm de ancho. ¿Qué ancho tiene cada copia cuando r es 0,4? ¿Y cuando es 0,6? En cada caso, calcula el hueco o la superposición entre las dos copias de un lado.
    answer: Con 0,4, las copias miden 8 cm y dejan un hueco de 4 cm. Con 0,6, miden 12 cm y se superponen 4 cm.
