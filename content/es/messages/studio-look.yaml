title: Color y tiradas
color: Color
noColor: Sin color
colorByMove: Por {page, select, editor {transformación} other {vértice}}
density: Densidad
toneCurve: Curva de tonos
linear: Lineal
root: Raíz cuadrada
log: Logaritmo
showWarmUp: Mostrar el inicio y los primeros puntos
hiddenWarmUp: Si están ocultos, el punto hace {moves, plural, one {# jugada} other {# jugadas}} antes de que se dibuje nada.
seed: Semilla
sameSeed: La misma semilla da las mismas tiradas.
