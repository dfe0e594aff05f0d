title: Editor
example: Ejemplo
examples: Ejemplos
mayFlyFar: El juego sigue funcionando, pero algunos puntos pueden irse muy lejos.

weights: Pesos
byArea: Por área
equal: Iguales
typed: A mano
nothingToWeigh: No hay transformaciones a las que dar peso.
chance: '{map}: {chance, number, percent}'
chanceSpoken: '{map}: {chance, number, percent}, peso'

rule: Regla

methods: Maneras de dibujar
drawBy: Dibujar con
oneLongGame: Una partida larga
roundByRound: Todas las copias del marco, ronda a ronda
freshMoves: '{moves, plural, one {# jugada nueva} other {# jugadas nuevas}} por punto'
round: Ronda
roundReading: Ronda {round, number}

threePoints: JSON de tres puntos
fractint: .ifs de Fractint
table: Transformaciones en CSV
