lastCrossedOut: Un cuadrado con {dots, plural, one {# punto} many {# de puntos} other {# puntos}}. El último vértice usado está tachado.
anyMayComeFirst: Puede empezar cualquier vértice.

lace: Forman un encaje con un hueco cuadrado en cada esquina del tablero, y huecos cuadrados cada vez más pequeños por todas partes.

repeatsShaded: El dibujo de la regla «sin repetir». Las celdas con una repetición en su dirección están sombreadas y no tienen puntos.
openCells: >-
  {open, plural, one {Está abierta #} other {Están abiertas #}} de {cells, plural, one {# celda} other {las # celdas}} de nivel {level, number}.

forbiddenOffsets: 'Prohibido: {offsets}.'
opposite: El opuesto
oppositePicture: Un cuadrado con un agujero grande en el centro y otros más pequeños alrededor.
oneNeighbor: Un vecino
oneNeighborPicture: Un encaje con forma de molinete.
bothNeighbors: Los dos vecinos
bothNeighborsPicture: Una sola diagonal del cuadrado.
noRule: Sin regla
noRulePicture: Un hexágono lleno, pero de manera desigual.
noRepeats: Sin repetir
noRepeatsPicture: Una flor de seis puntas que no llega a las esquinas del hexágono.
allow: Permitir {offsets}
oddOffsetsPicture: Un copo de nieve de ramitas que se bifurcan.

everyRule: Un dibujo pequeño de cada regla.
oneEnlarged: El dibujo de una regla, ampliado.
ruleCount: El {n, select, 3 {triángulo} 4 {cuadrado} 5 {pentágono} other {hexágono}} tiene {rules, plural, one {# regla} other {# reglas}}.
clickAgain: Haz clic otra vez para verlas todas.
forbid: <verb>Prohibir </verb>{offsets}
