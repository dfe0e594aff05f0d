table: Los números de todas las transformaciones
cell: '{column} de la transformación {map}'
howTo: <math>x′ = ax + by + e</math>, <math>y′ = cx + dy + f</math>; <math>p</math> es el peso. Puedes pegar filas o una tabla entera.
clear: Vaciar

replaced: 'Ahora la tabla solo contiene {maps, plural, one {la transformación} other {las # transformaciones}} que pegaste.'
pastedMaps: '{maps, plural, one {Se pegó # transformación.} other {Se pegaron # transformaciones.}}'
pastedNumbers: '{numbers, plural, one {Se pegó # número.} other {Se pegaron # números.}}'
tooWide: >-
  {columns, plural, one {No cabe # columna} other {No caben # columnas}} a partir de la columna {column}. Pega más a la izquierda.
notANumber: En la fila {row, number} de lo que pegaste, {text} no es un número.
uneven: La fila {row, number} de lo que pegaste tiene una celda vacía o no es tan larga como la primera.
notMaps: Esto es un juego para el laboratorio, no una tabla de transformaciones. Ábrelo con «Importar».
