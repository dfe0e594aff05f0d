crossedOut: Un cuadrado con los vértices prohibidos tachados.
anyMayComeFirst: Puede empezar cualquier vértice.
oneForbidden: 'Prohibido: {fromLast} (avance 1 desde {last}).'
twoForbidden: 'Prohibido: {fromLast} (avance 1 desde {last}) y {fromBefore} (avance 3 desde {before}).'

remembered: Vértices que se recuerdan
memoryReading: >-
  {memory, select, 0 {Sin regla} 1 {No vale el último vértice} 2 {Ninguno de los dos últimos} other {Ninguno de los tres últimos}}
ways: Hay {ways, plural, one {# manera} many {# de maneras} other {# maneras}} de hacer {moves, plural, one {# jugada} other {# jugadas}}.

rule: Regla
trapName: Permitir {fromLast}, luego {fromBefore}
underTrap: Un cuadrado con la regla «{name}» y los vértices prohibidos tachados.
chooseAny: Elige cualquier vértice para empezar.
stuck: ¡Sin salida!
lastAllows: '{last} permite {fromLast}.'
bothAllow: '{last} permite {fromLast}, y el anterior, {before}, permite {fromBefore}.'
moves: 'Jugadas: {letters}'
noMoves: 'Jugadas: ninguna'
moveLimit: Llegaste al límite de {most, plural, one {# jugada} other {# jugadas}}. Reinicia para volver a jugar.

pairsForbidden: La tabla prohíbe {crosses, number} de los 16 pares de avances.

tableCount: El {n, select, 3 {triángulo} 4 {cuadrado} other {pentágono}} tiene {tables, plural, one {# tabla} many {# de tablas} other {# tablas}} con alguna jugada libre en cada fila.
surpriseMe: Sorpréndeme
