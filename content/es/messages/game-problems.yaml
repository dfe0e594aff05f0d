limit: El límite es de {limit, number} {of, select, vertices {vértices} maps {transformaciones} memory {jugadas de memoria} ruledVertices {vértices en un juego con regla} runs {series prohibidas} runLength {letras en una serie prohibida} other {estados de memoria en una regla}}.
offset: Con {n, number} vértices, los avances van de 0 a {last, number}; {offset} no es uno de ellos.
run: Una serie prohibida se forma con las letras de la A a la {last}.
weightCount: Hay {moves, plural, one {# jugada} other {# jugadas}}, pero {weights, plural, one {# peso} other {# pesos}}.
noMoves: Un juego necesita al menos una jugada.
badWeight: Cada peso debe ser un número mayor o igual que cero.
noWeight: Al menos un peso debe ser mayor que cero.
notFinite: Cada jugada debe estar formada por números finitos.
stuck: Con esta regla, todas las partidas se atascan.
forbiddenRoll: Una de las tiradas indicadas no está permitida en ese momento del juego.
