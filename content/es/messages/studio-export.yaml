title: Exportar
longerSide: Lado largo (px)
downloadPng: Descargar PNG
pngSize: >-
  {width, number} × {height, number} px, {dots, plural, one {# punto} many {# de puntos} other {# puntos}}. Una imagen más grande lleva más puntos, para seguir llena.
downloadCsv: Descargar los puntos en CSV
csvContents: 'La tirada, la x y la y {isCut, select, true {{dots, plural, one {del primer punto} many {de los primeros # de puntos} other {de los primeros # puntos}}} other {de {dots, plural, one {# punto} many {# de puntos} other {# puntos}}}}. El límite es de {limit, plural, one {# fila} many {# de filas} other {# filas}}.'
making: Creando el archivo
cancel: Cancelar
showCode: Ver el código
codeUnloaded: No se pudo cargar el código. Revisa la conexión y recarga la página.
