loadedPicture: El dibujo del triángulo con un dado cargado.
fair: Un dado equilibrado.
loadedOutcome: >-
  {vertices, select, 1 {Solo queda un vértice, así que el punto se acerca cada vez más a él.} 2 {Solo quedan dos vértices, así que el punto se acerca cada vez más al lado que los une.} other {Cuanto más pesa un vértice, más puntos se amontonan hacia él.}}
noWeight: Con todos los pesos en cero, en el dado no sale nada. Sube alguno.
weightOf: Peso de {vertex}
weightReading: <chip>{vertex}</chip> peso {weight, number}

nextJump: Otro salto
comesNext: Ahora toca {vertex}.
patternPicture: Un triángulo con los puntos de un patrón que se repite.
makeAPattern: Pulsa algunos vértices para crear un patrón.
closesIn: El punto se acerca cada vez más a {points, plural, one {# posición} other {# posiciones}}.
againAndAgain: <pattern>{letters}</pattern>, una y otra vez
clear: Borrar
longestPattern: Hasta {most, plural, one {# letra} other {# letras}}

countingPicture: >-
  {dots, plural, one {# punto} many {# de puntos} other {# puntos}} al contar en base 3. {isClear, select, true {Dibujan el triángulo de Sierpiński.} other {Aún es pronto para ver un dibujo.}}
countBegins: Se empieza a contar en 0.
inBaseThree: '{latest, number} es {digits} en base 3, es decir, {letters}.'
nextNumber: Número siguiente

twoSquares: 'Dos cuadrados: uno con los puntos de tus tiradas y otro con los de un dado equilibrado.'
yourBoard: Tú
dieBoard: Un dado equilibrado
shadedLater: Después de {wanted, plural, one {# tirada} other {# tiradas}}, se sombrean las celdas vacías.
emptyCells: 'Celdas vacías, de {cells, number}: {yours, number} en tu tablero y {dies, number} en el del dado.'
rollLimit: Llegaste al límite de {most, plural, one {# tirada} many {# de tiradas} other {# tiradas}}. Reinicia para volver a jugar.
neverRepeats: Alguien que nunca repite
rollsOfWanted: '{count, number} de {wanted, plural, one {# tirada} other {# tiradas}}'
rollsMade: '{count, plural, one {{digits} tirada} many {{digits} de tiradas} other {{digits} tiradas}}'

askForSequence: Pega o escribe algunas cifras o letras.
sequenceField: Una secuencia de cifras o letras
digitsOfPi: Cifras de π
endsOfPrimes: Última cifra de primos

holes: Agujeros
holesReason: Tres copias dejan un hueco, y cada copia lo repite.
holesPicture: El triángulo de Sierpiński.
noHoles: Sin agujeros
noHolesReason: Cuatro copias encajan exactamente.
noHolesPicture: Un cuadrado lleno.
lace: Encaje
laceReason: Cada cuarto es una copia del encaje a la que le falta una de sus cuatro partes.
lacePicture: Un encaje en un cuadrado.
flower: Flor
flowerReason: Un salto más largo hace copias más pequeñas.
flowerPicture: Cinco pétalos en un pentágono.
