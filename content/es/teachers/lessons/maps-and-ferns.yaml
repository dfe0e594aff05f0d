aim: La clase sustituye los vértices por transformaciones que pueden trasladar, estirar, girar, reflejar y cizallar una copia. Encuentra las copias de un helecho y ve por qué sus transformaciones tienen pesos distintos.
timing:
  - minutes: 7
    step: fern
    what: Antes de que nadie toque un contorno, pregunta dónde ven helechos pequeños. Las hojas se ven mejor que la copia grande. Luego muestra adónde va un punto al aplicarle una transformación.
  - minutes: 8
    step: play
    what: Tira varias veces y pide que señalen dónde caerá el punto. Compara el dado equilibrado con el cargado. Recoge predicciones antes de desactivar C.
  - minutes: 9
    step: move
    what: En parejas, resuelven los dos retos y luego la copia cizallada. Pide que digan cómo está orientada cada copia antes de mover su contorno.
  - minutes: 3
    step: leaf
    what: Cambia la hoja como sugiera la clase.
  - minutes: 5
    step: cover
    what: Pregunta hacia dónde apunta cada lóbulo. Quien termine puede calcar una hoja real en el editor. Acaba preguntando si hace falta el azar del dado.
beliefs:
  - belief: Cambiar una transformación solo cambia esa parte del dibujo.
    reply: Cada parte es una copia del total, así que cambian todas. En «Arranca una hoja», desactiva C y mira de cerca una hoja de la derecha.
  - belief: Un dibujo tan detallado como un helecho necesita una larga lista de instrucciones.
    reply: Bastan cuatro transformaciones. El detalle sale de las copias de copias. «Las transformaciones del helecho, una a una» muestra qué hace cada una.
  - belief: Los pesos le dan su forma al helecho.
    reply: La forma la dan las transformaciones, y los pesos reparten los puntos. En «¿Dónde está el resto?», el dado equilibrado dibuja el mismo helecho, pero casi nunca se acerca a la punta.
questions:
  - ask: Quieres unas transformaciones que hagan cierto dibujo. ¿Qué debes buscar en él?
    answer: Copias más pequeñas del total que lo cubran exactamente. Pon una transformación en cada una, y el juego hará el dibujo.
  - ask: ¿Por qué hay una F en el marco, y no una O?
    answer: Una O queda igual tras una reflexión o media vuelta. Una F queda distinta en cada caso, así que muestra qué hizo la transformación.
  - ask: Una transformación del helecho lo aplasta todo hasta dejar una línea. ¿Para qué sirve?
    answer: Dibuja la base del tallo. Las demás copian ese trozo para formar el resto del tallo y los tallos de las hojas.
  - ask: ¿Qué dibujaría un juego con una sola transformación que encoge?
    answer: Se acercaría cada vez más a un único punto, el que la transformación no mueve.
  - ask: Una sola copia del mismo tamaño cubriría la hoja a la perfección. ¿Por qué no sirve?
    answer: Su transformación no encogería, así que el punto nunca se movería. Con copias la mitad de anchas, un error de 1 mm al cubrir da un dibujo con un error de 2 mm como máximo.
worksheet:
  - task: plant-copies
    given: seed=4
  - task: through-map
    given: copy=flipped&seed=12
  - task: find-copies
    given: copies=turned&seed=12
  - task: cover-leaf
    given: leaf=birch&lean=0
  - ask: Las transformaciones A, B, C y D del helecho tienen pesos de 1 %, 85 %, 7 % y 7 %. ¿Cuántas veces sale cada una, más o menos, en 2000 tiradas? ¿Y con un dado equilibrado?
    answer: Unas 20, 1700, 140 y 140 veces. Con un dado equilibrado, unas 500 veces cada una.
  - ask: Una transformación reduce el marco a la mitad y lo gira 30°. La aplicas una y otra vez. ¿Tras cuántas veces queda la F cabeza abajo por primera vez? ¿Cuánto mide el lado de esa copia, si el del marco mide 64 cm?
    answer: Tras 6 veces, porque 6 × 30° = 180°. El lado se ha reducido a la mitad seis veces, hasta 1 cm.
