triangle: Un triángulo con A arriba, B abajo a la izquierda y C abajo a la derecha.
startsInside: El punto empieza dentro del triángulo.
startsOutside: El punto empieza fuera del triángulo. También vale.
pickForMe: Elige un lugar por mí

dotsMade: Un triángulo y un dado. La partida lleva {dots, plural, one {# punto} many {# de puntos} other {# puntos}}.
ownDots: Un triángulo con {dots, plural, one {# punto} many {# de puntos} other {# puntos}} de tus propias tiradas.
askForFace: ¿Qué salió en tu dado?

waitsForGuess: Un triángulo, un dado y un punto que espera tu predicción antes de saltar.
rollFirst: Primero tira. El punto esperará tu predicción.
whereWillItLand: Salió un {face, number}, que es {vertex}. ¿Dónde caerá el punto?
landed: El punto cayó a mitad de camino hacia {vertex}.
bullsEye: ¡En el blanco!
close: ¡Casi!
lookHalfway: Mira a mitad de camino entre el punto y {vertex}.
offBy: Te desviaste un {miss, number, percent} de la longitud de un lado.
letItJump: Que salte
guessHandle: Tu predicción
guessLabel: tu predicción

holes: Dejan un gran agujero triangular en el centro, tres más pequeños a su alrededor, y otros cada vez más pequeños alrededor de esos.

growing: Una partida nueva de {dots, plural, one {# punto} many {# de puntos} other {# puntos}}.
sameHoles: Tiene los mismos agujeros que antes.
newGame: Una partida nueva, con otras tiradas.

earliestDots: El triángulo de Sierpiński. Los primeros puntos pueden quedar fuera de él, cada uno más cerca que el anterior.
straysShown: Los primeros {strays, number} puntos se ven en grande, y los primeros {numbered, number} están numerados.
straysHidden: Sin los primeros {strays, number} puntos, los agujeros se ven vacíos.
showStrays: Mostrar los primeros {strays, number} puntos

sheets: >-
  {sheets, plural, one {# hoja simulada} other {# hojas simuladas}}, {dots, plural, one {# punto} many {# de puntos} other {# puntos}}.
topSheetRinged: Los de la hoja de arriba llevan un círculo.
scattered: Parecen desperdigados.
outlineHoles: Perfilan los agujeros más grandes del triángulo de Sierpiński.
addSheet: Añadir una hoja
stackAll: Apilar las {sheets, number}

stretched: 'El triángulo de Sierpiński, estirado hasta sus esquinas: A en {a}, B en {b} y C en {c}.'
dragOrClick: Arrastra cualquier esquina, o haz clic en el tablero para poner ahí {vertex}.
cornerToMove: Esquina que se mueve
corner: Esquina {vertex}
