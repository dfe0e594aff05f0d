nineCells: El triángulo muestra sus nueve celdas de nivel 2. Cada una tiene una dirección de dos letras.
pairLeads: Las tiradas {first} y luego {second} llevan a {cell}.

shadeVisited: Las tiradas son {pattern}, {pattern}, y así sin parar. Sombrea las celdas de nivel 2 que el punto visita una y otra vez.
patternHint: Las dos últimas tiradas deciden la celda. ¿Qué pares de tiradas salen, una justo después de otra?
patternReason: Los pares de tiradas del patrón llevan a {cells}, y nunca sale ningún otro par.
neverPair: Para llegar a {cell}, el punto necesita {first} y luego {second}. El patrón nunca hace eso.
readForward: Escribiste cada par en el orden de sus tiradas. Una dirección empieza por la última tirada.
patternOnce: Esas están bien, pero el patrón vuelve a empezar. Su última tirada y la primera también forman un par.

visitAll: Las dos últimas tiradas fueron {first} y luego {second}, así que el punto está en {cell}. Elige hasta {rolls, plural, one {# tirada que lo lleve} other {# tiradas que lo lleven}} por las otras ocho celdas.
rollsLabel: Tiradas
visitHint: Cada par de tiradas seguidas tiene su propia celda. Intenta no usar dos veces el mismo par.
visitReason: Han salido todos los pares de tiradas, así que todas las celdas tienen un punto. Se puede lograr con {rolls, plural, one {# tirada} other {# tiradas}}, y no con menos.
newCell: Sale {roll}, y el punto queda en {cell}, una celda nueva.
tookTurns: Si los vértices se turnan, el punto da vueltas por tres celdas. Las demás necesitan otros pares, como la misma tirada dos veces.
missed: '{count, plural, one {La celda {cells} aún no tiene} other {Las celdas {cells} aún no tienen}} ningún punto.'

whichShare: Un dado tiene A en {a, plural, one {# cara} other {# caras}}, B en {b, number} y C en {c, number}. A la larga, ¿qué fracción de los puntos cae en la celda {cell}?
shareLabel: Fracción
shareHint: La parte grande {second} recibe {last} de los puntos. ¿En qué fracción de ellos fue {first} la tirada anterior?
partShare: La parte grande {second} recibe {last} de los puntos. En {before} de ellos, la tirada anterior fue {first}.
shareReason: >-
  {before} de {last} es {share}. Por tanto, se esperaban unos {expected} de {dots, plural, one {# punto} many {estos # de puntos} other {estos # puntos}}, y la celda recibió {landed, number}.
wholePart: Esa es la fracción de toda la parte grande {second}. La celda {cell} solo recibe algunos de esos puntos.
added: Sumaste las dos probabilidades. Pero {cell} necesita las dos tiradas, así que recibe menos que toda la parte {second}.
fairDie: Un dado equilibrado le da 1/9 a cada una de las nueve celdas. Este está cargado.
notAShare: La fracción tiene que estar entre 0 y 1. Escríbela con barra (por ejemplo, 5/12) o con el signo de porcentaje.
shareMiss: Es demasiado {isHigh, select, true {grande} other {pequeña}}. Empieza por la fracción de la parte grande resaltada.
doubted: ¿{share}?
