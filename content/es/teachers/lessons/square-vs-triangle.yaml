aim: La clase usa las copias para predecir que los saltos a mitad de camino llenan un cuadrado. Clasifica los tableros según si las copias dejan un hueco, encajan exactamente o se superponen.
timing:
  - minutes: 7
    step: predict
    what: Primero votan. Luego esbozan las cuatro copias, y alguien las coloca en el tablero. Pregunta quién cambiaría su voto antes de pulsar «Comprobar».
  - minutes: 5
    step: side-by-side
    what: Juega las dos partidas y pregunta de dónde podría salir un agujero diminuto. Escriben las tiradas de la celda amarilla.
  - minutes: 6
    step: copies
    what: Cuenta los cuartos en voz alta. Suman las copias del pentágono y dicen qué demuestra el total.
  - minutes: 6
    step: more-corners
    what: Anota los tableros cuyas copias dejan el centro sin cubrir. Lee algunas casillas del mapa de calor en el hexágono y en el cuadrado.
  - minutes: 6
    step: without-d
    what: Sombrean en papel una cuadrícula de 4 por 4. Si alguien sombreó solo el cuarto de D, comprueba primero esa respuesta.
beliefs:
  - belief: El triángulo tiene agujeros triangulares, así que el cuadrado los tendrá cuadrados.
    reply: Un agujero nace de un hueco entre las copias. En «Primero las copias, luego los puntos», las cuatro del cuadrado no dejan ninguno.
  - belief: Una copia de la mitad de tamaño cubre la mitad del tablero.
    reply: Tiene la mitad del ancho y la mitad del alto, así que cubre un cuarto. «Un hueco o un ajuste perfecto» muestra cómo cuatro llenan el cuadrado.
  - belief: Un tablero sin agujeros se llena de manera uniforme.
    reply: El hexágono no tiene agujeros, pero sus copias se superponen. El mapa de calor de «Cuenta los impactos» muestra que unas casillas reciben muchos más que otras.
  - belief: Sin D, solo queda vacío el cuarto de D.
    reply: Cada uno de los otros cuartos es una copia del total, así que también tiene un cuarto vacío.
questions:
  - ask: ¿Podría tener el cuadrado agujeros demasiado pequeños para verlos?
    answer: No. Un agujero tiene que nacer de un hueco entre las copias, y estas no dejan ninguno.
  - ask: ¿Llenarían los saltos a mitad de camino un rectángulo largo y estrecho?
    answer: Sí. Cuatro copias de la mitad de tamaño cubren exactamente cualquier rectángulo.
  - ask: Cinco cuartos son más que un entero. ¿Cómo puede el pentágono tener aun así un agujero?
    answer: Las copias se superponen, y ninguna llega al centro. Tener área suficiente no significa cubrirlo todo.
worksheet:
  - task: copies-area
    given: n=6
  - task: empty-cells
    given: without=B&level=2
  - ask: Un cuadrado y un triángulo tienen 64 cm² de área cada uno. ¿Qué área tiene una copia de la mitad de tamaño? Cada tablero recibe una copia en cada esquina. ¿Cuánto queda sin cubrir en cada uno?
    answer: Una copia tiene 16 cm². Las cuatro del cuadrado cubren los 64 cm². Las tres del triángulo cubren 48 cm² y dejan 16 cm² sin cubrir.
  - ask: Haces 6400 tiradas en el cuadrado. ¿Cuántos puntos caen, más o menos, en cada celda de nivel 1? ¿Y de nivel 2? ¿Y de nivel 3?
    answer: Unos 1600, 400 y 100. Hay 4, 16 y 64 celdas, y las de un mismo nivel son igual de probables.
