roll: Tirar el dado
back: Atrás
reset: Reiniciar
add: +{amount, number}
tally: >-
  {unit, select, roll {{count, plural, one {# tirada} many {# de tiradas} other {# tiradas}}} other {{count, plural, one {# punto} many {# de puntos} other {# puntos}}}}
play: Jugar
pause: Pausar
speed: Velocidad
rollsPerSecond: '{speed, plural, one {# tirada} many {# de tiradas} other {# tiradas}} por segundo'
rolls: Tiradas
address: Dirección
forbidden: (prohibido)
faces: Lo que sale en tu dado
face: '{face, number}: hacia {vertex}'
jumpToward: Saltar hacia {vertex}
