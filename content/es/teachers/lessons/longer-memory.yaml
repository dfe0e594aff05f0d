aim: La clase predice los huecos de reglas que nombran letras o miran más de una jugada atrás, y deduce una regla así a partir de su dibujo. Ve que una regla puede forzar todas las jugadas.
timing:
  - minutes: 9
    step: letters
    what: Sombrean los huecos de un par prohibido, y luego los de la regla que duerme. Pide que escriban primero las tiradas prohibidas y después las inviertan.
  - minutes: 9
    step: find-the-rule
    what: Reúne las direcciones de varios huecos y pregunta qué tienen en común. Luego tira con una regla de dos partes y constrúyela con dos anillos.
  - minutes: 6
    step: predict
    what: Votan el dibujo de «ninguno de los tres últimos». Cuenta las opciones que quedan en cada tablero.
  - minutes: 6
    step: table
    what: Construye «sin repetir» en la tabla. Cuenta las tablas y deja que elijan una favorita con «Sorpréndeme».
beliefs:
  - belief: Una regla de dos partes siempre prohíbe dos vértices.
    reply: Las dos partes pueden tachar el mismo. En «Recuerda dos jugadas», eso pasa siempre que los dos últimos vértices son opuestos.
  - belief: Una regla más estricta solo da un encaje más fino.
    reply: Puede eliminar toda elección. En «Uno, dos, tres», «ninguno de los tres últimos» deja solo cuatro puntos en el cuadrado.
  - belief: Si cada parte de una regla deja una jugada, la partida puede seguir.
    reply: La jugada siguiente debe cumplir las dos partes a la vez. En «¿Puedes seguir jugando?», la primera regla siempre se atasca tras dos jugadas.
questions:
  - ask: ¿Qué dibuja el triángulo si el punto no puede usar ninguno de sus dos últimos vértices?
    answer: Tres puntos. Después de la segunda, todas las jugadas son forzadas, así que el punto recorre sin fin los mismos tres vértices.
  - ask: El punto no puede usar ninguno de sus cinco últimos vértices. ¿Cuántas esquinas necesita el tablero para una partida sin fin? ¿Y para que el dado siga decidiendo algo?
    answer: Seis esquinas dejan cada vez una jugada forzada. Siete dejan elegir entre dos.
  - ask: ¿Cuántas tablas tiene el triángulo, con alguna jugada libre en cada fila?
    answer: Hay tres filas con 7 posibilidades cada una, así que 7 × 7 × 7 = 343.
  - ask: En un pentágono, el punto no puede usar ninguno de sus tres últimos vértices. ¿Cuántas opciones hay en cada jugada, con la partida ya en marcha?
    answer: Dos. Los tres últimos vértices son distintos, así que cierran tres de los cinco.
  - ask: Una regla del cuadrado solo prohíbe el penúltimo vértice. ¿Cuál es su tabla?
    answer: La fila 0 prohíbe el 0; la fila 1, el 3; la fila 2, el 2, y la fila 3, el 1. Cada uno es el avance que vuelve al penúltimo vértice.
worksheet:
  - task: empty-cells
    given: never=CA&level=3
  - task: empty-cells
    given: repeat=2&level=3
  - ask: Una regla del cuadrado prohíbe el avance 1 desde el último vértice y el avance 3 desde el penúltimo. ¿Qué vértices están prohibidos tras A y luego D? ¿Y tras A y luego C?
    answer: Tras A y luego D, están prohibidos A y D. Tras A y luego C, solo D, porque lo prohíben las dos partes de la regla.
  - ask: En el cuadrado ABCD, el punto no puede usar ninguno de sus tres últimos vértices. Empieza con B, D, A. Escribe las cinco jugadas siguientes.
    answer: C, B, D, A, C. Todas son forzadas.
  - ask: En el cuadrado, el punto no puede usar ninguno de sus dos últimos vértices. ¿De cuántas maneras puede hacer sus cuatro primeras jugadas?
    answer: De 4 × 3 × 2 × 2 = 48 maneras.
