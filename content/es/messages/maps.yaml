stretching: >-
  {count, plural, =1 {La transformación {maps} no reduce} other {{isNamed, select, true {Las transformaciones {maps}} other {# transformaciones}} no reducen}} todas las distancias.
toPoint: '{map} reduce el marco a un punto.'
toLine: '{map} aplasta el marco hasta dejarlo en una línea.'
shape: >-
  {map} tiene el {width} del ancho y el {height} del alto{isTurned, select, true {, está girada {degrees}°} other {}}{isFlipped, select, true {, está reflejada} other {}}{isSheared, select, true {, está cizallada} other {}}.
corner: La esquina inferior izquierda del marco va a {point}.
system: El dibujo de un sistema de {count, plural, one {# transformación} other {# transformaciones}}, cada una representada como una copia del marco.
selectOthers: Selecciona cualquier otra transformación para oír su descripción.
