unclosedBracket: Hay un paréntesis, un corchete o una llave sin cerrar, así que el texto puede estar incompleto.
noShift: No se encontró ninguna traslación para la matriz de la línea {line}, así que queda sin ella.
changedVariable: La línea {line} usa una variable que acaba de cambiar. Un programa toma su valor nuevo, una ecuación tras otra; una transformación toma el anterior, las dos a la vez.

negativeWeight: Hay un peso negativo, así que los pesos se asignan según el área.
negativeFractintWeight: Hay un peso negativo, así que cada transformación recibió la probabilidad que le da Fractint.
zeroWeights: Todos los pesos son cero, así que se asignan según el área.
runningTotals: Los pesos van subiendo hasta 1, así que se leyeron como sumas acumuladas.
proportions: Los pesos suman {total}, no 1, así que se usan como proporciones.
guessedWeights: Se tomaron como pesos los números que suman 1 a partir de la línea {line}.
weightsFromConditions: Los pesos se deducen de las condiciones, para un número al azar entre 0 y {most, number}.

skippedStray: 'Se omite esto por no ser parte de ninguna transformación: {numbers}.'
skippedComment: 'Se omite esto por ser parte de un comentario: {numbers}.'
skippedNumbering: 'Se omite esto por ser la numeración de las transformaciones: {numbers}.'
skippedColumn: 'Se omite esto por estar en una columna que no es parte de una transformación: {numbers}.'
skippedTotals: 'Se omite esto por ser una fila de totales: {numbers}.'
skippedOutsideEntries: 'Se omite esto por estar fuera de todas las entradas: {numbers}.'
skippedRivalWeights: 'Se omiten estas listas de pesos, porque compiten entre sí: {numbers}.'
skippedUnmatchedWeights: >-
  Se omiten estos pesos, porque no corresponden a {maps, plural, one {# transformación} other {# transformaciones}}: {numbers}.
skippedKeys: 'Se omite esto por tener una clave desconocida, repetida o anulada por otra: {numbers}.'

onLine: '{numbers} en la línea {line}'
onLineFromColumn: '{numbers} en la línea {line}, desde la columna {column}'
moreOnLine: y {count, number} más en la línea {line}
moreOnLines: y {count, number} más en las líneas {first} a {last}
moreNumbers: '{count, number} más'
moreKeys: otras
