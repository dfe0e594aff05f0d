hint: Pista
match: 'Coincidencia: {match, number, percent}'
solved: ¡Resuelto! Los dibujos coinciden.

goal: Cubre este dibujo con copias de sí mismo. Está en gris, debajo de tus transformaciones.
startOver: Empezar de cero
numbers: Números
solvedLevel: '{level} · resuelto ✓'
