answerLine: '{label}:'

whereLands: >-
  {count, plural, one {El dado elige {rolls}. Usa una regla y marca con una cruz dónde cae el punto.} other {El dado elige {rolls}, en ese orden. Usa una regla y marca con una cruz dónde acaba el punto.}}
whereFrom: El punto acaba de saltar hacia {vertex}. Usa una regla y marca con una cruz de dónde vino.
whereFromEach: El punto acaba de caer aquí. Para cada tirada posible, marca con una cruz de dónde vino.
drawCopies: Cada tirada hace una copia del tablero. Dibuja el contorno de cada copia, en su lugar.
whereBothLand: Los dos puntos saltan hacia {vertex}. Usa una regla y marca con una cruz dónde cae cada uno.
whichCell: Dibuja una cruz en la celda {cell}.
