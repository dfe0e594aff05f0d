anyVertex: Cualquier vértice puede ser el siguiente.
fromEarlier: Contando desde {back, select, 1 {el último vértice} 2 {el penúltimo vértice} other {el vértice de hace {back, number} jugadas}}, está prohibido elegir {what}.
afterRepeat: Tras una repetición, está prohibido elegir {what}.
afterOffset: Tras una jugada de avance {offset, number}, está prohibido elegir {what}.
everyVertex: cualquier vértice
sameVertex: el mismo vértice
eitherNeighbor: cualquiera de los dos vecinos
neighbor: el vecino en sentido {isClockwise, select, true {horario} other {antihorario}}
opposite: el vértice opuesto
stepsAway: el vértice que está a {steps} pasos en sentido antihorario
inLetterOrder: el avance {offsets} en orden alfabético
neverRun: Nunca elijas {count, plural, =1 {{last}} other {{earlier} y luego {last}}}.
namedRuns: 'Estas series, con la tirada más antigua delante, nunca se dan: {runs}.'
manyRuns: La regla prohíbe {count, plural, one {# serie} other {# series}} de tiradas.
runsLabel: Series prohibidas
runsHint: Escribe primero la tirada más antigua. AB prohíbe A y luego B. Separa las series con comas.
sequences: 'Maneras de hacer de 1 a 6 jugadas: {counts}.'
deadEnd: >-
  Se omiten algunas jugadas porque llevan a un callejón sin salida: tras {count, plural, one {la tirada} other {las tiradas}} {rolls}, {left, select, maps {todas las transformaciones están prohibidas} loaded {todos los vértices del dado están prohibidos} other {todos los vértices están prohibidos}}.
stuck: Con esta regla, todas las partidas se atascan. Por ejemplo, tras {count, plural, one {la tirada} other {las tiradas}} {rolls}, {left, select, maps {todas las transformaciones están prohibidas} loaded {todos los vértices del dado están prohibidos} other {todos los vértices están prohibidos}}.
stuckAtOnce: Esta regla prohíbe todo lo que puede salir en el dado, así que la partida no puede empezar.
picture: 'El dibujo del {n, select, 3 {triángulo} 4 {cuadrado} 5 {pentágono} 6 {hexágono} 7 {heptágono} 8 {octágono} other {polígono de {n, number} lados}} con esta regla:'
allowEverything: Permitir todo
