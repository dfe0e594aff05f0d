- id: vertex
  term: Vértice
  definition: Un punto hacia el que se puede saltar, normalmente una esquina del tablero.
  lesson: roll-the-die
  step: backward
- id: board
  term: Tablero
  definition: La figura sobre la que se juega, como el triángulo, con todo su interior.
  lesson: roll-the-die
  step: roll
- id: chaos-game
  term: Juego del caos
  definition: Elige un vértice al azar, salta hacia él una parte del camino, dibuja ahí un punto y repite.
  lesson: roll-the-die
  step: name
- id: sierpinski-triangle
  term: Triángulo de Sierpiński
  definition: La figura formada por tres copias de sí misma de la mitad de tamaño, una en cada esquina de un triángulo. Se pronuncia «sherpínski».
  lesson: roll-the-die
  step: name
- id: fractal
  term: Fractal
  definition: Una figura que sigue mostrando nuevos detalles por mucho que la amplíes. Muchos fractales están hechos de copias más pequeñas de sí mismos.
  lesson: roll-the-die
  step: name
- id: stray
  term: Punto suelto
  definition: Uno de los primeros puntos de una partida, dibujado cuando el punto aún no se ha acercado al patrón.
  lesson: roll-the-die
  step: strays
- id: copy
  term: Copia
  definition: Todo el tablero, o un dibujo que haya en él, trasladado y con otro tamaño. La copia también puede estar girada, reflejada, estirada o cizallada. Un salto a mitad de camino hace en su vértice una copia de la mitad de tamaño.
  lesson: why-the-holes
  step: cloud
- id: density-map
  term: Transformación de densidad
  definition: Tomar toda una nube de puntos y hacer a la vez todas las jugadas posibles. Muestra lo apretados que están los puntos una tirada después, y dónde no hay ninguno.
  lesson: why-the-holes
  step: density-map
- id: attractor
  term: Atractor
  definition: La figura a la que se acerca cada vez más un juego cuando sus jugadas encogen el tablero. No importa dónde empiece el punto. En el caso de unas pocas reglas, sí importan las primeras tiradas.
  lesson: why-the-holes
  step: any-shape
- id: contraction
  term: Contracción
  definition: Una jugada que multiplica todas las distancias, como máximo, por cierto número fijo menor que 1.
  lesson: why-the-holes
  step: any-shape
- id: self-similar
  term: Autosemejante
  definition: Se dice de una figura hecha de copias más pequeñas de sí misma.
  lesson: color-by-vertex
  step: one-color
- id: cell
  term: Celda
  definition: Una copia del tablero, o una copia de una copia, y así sucesivamente. Su nivel es el número de jugadas que la formaron.
  lesson: color-by-vertex
  step: rolls-back
- id: address
  term: Dirección
  definition: Las letras que llevan a una celda, desde la celda más grande hasta la más pequeña.
  lesson: color-by-vertex
  step: address
- id: heat-map
  term: Mapa de calor
  definition: Una cuadrícula cuyos colores muestran cuántos puntos cayeron en cada casilla.
  lesson: square-vs-triangle
  step: heat-map
- id: rule
  term: Regla
  definition: Una lista de las jugadas que están prohibidas, según las jugadas anteriores. Si sale una tirada prohibida, se vuelve a tirar.
  lesson: forbidden-moves
  step: no-repeats
- id: restriction-set
  term: Conjunto de restricciones
  definition: Los avances que prohíbe una regla, escritos entre llaves. El conjunto {0} prohíbe el mismo vértice dos veces seguidas.
  lesson: forbidden-moves
  step: rule-ring
- id: offset
  term: Avance
  definition: Los pasos que cuentas, en sentido antihorario, desde un vértice ya usado hasta el que elige el dado. El avance 0 es el mismo vértice.
  lesson: forbidden-moves
  step: offsets
- id: r
  term: r
  definition: La fracción de la distancia al vértice que queda después de un salto. El punto salta 1 − r del camino. Cuando r es mayor que 0, el ancho de cada copia es r veces el del tablero.
  lesson: step-size
  step: one-move
- id: dead-end
  term: Callejón sin salida
  definition: Una jugada que la regla permite, pero después de la cual la partida acaba atascándose sin remedio.
  lesson: longer-memory
  step: trap
- id: dimension
  term: Dimensión
  definition: El exponente que dice con qué rapidez se multiplican las copias al encogerse. Un cubo macizo está hecho de 8 copias la mitad de anchas, y 2³ = 8, así que su dimensión es 3.
  lesson: dimension
  step: whole-powers
- id: map
  term: Transformación
  definition: Una manera de mover todos los puntos a la vez. Las nuestras pueden trasladar, estirar, girar, reflejar y cizallar, y nunca curvan una recta.
  lesson: maps-and-ferns
  step: dot
- id: shear
  term: Cizallar
  definition: Deslizar un lado de una figura sobre sí mismo, de modo que un cuadrado se inclina como una baraja al empujarla.
  lesson: maps-and-ferns
  step: shear
- id: weight
  term: Peso
  definition: Un número que dice con qué frecuencia sale un vértice o una transformación. Con el doble de peso, sale el doble de veces.
  lesson: maps-and-ferns
  step: weights
- id: dna
  term: ADN
  definition: La larga molécula que lleva los genes de los seres vivos y de muchos virus. Es una cadena con cuatro tipos de eslabones, que se escriben A, C, G y T.
  lesson: dna-as-a-die
  step: by-hand
- id: bin
  term: Intervalo
  definition: Cada una de las partes en que se divide un tramo de números. Todos los números de un intervalo cuentan como la misma tirada.
  lesson: dna-as-a-die
  step: numbers
- id: logistic-map
  term: Aplicación logística
  definition: La fórmula que lleva un número x entre 0 y 1 a 4x(1 − x). Al repetirla, desde casi cualquier inicio, da números que parecen aleatorios y no lo son. A diferencia de las transformaciones de la lección 9, pliega su segmento en dos.
  lesson: dna-as-a-die
  step: numbers
