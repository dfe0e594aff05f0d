undo: Deshacer
redo: Rehacer
copyLink: Enlace
nothingChanged: '{reason} No se cambió nada.'
dismissProblem: Seguir sin eso

playing: Jugando.
rolled: 'Salió un {face, number}: {vertex}'
viewInHole: Esta vista está en un agujero. Aléjate o pulsa «Ajustar».
dotCount: '{dots, plural, one {# punto} many {# de puntos} other {# puntos}}.'
drawn: '{share, number, percent} dibujado'
dotsField: Puntos

notShown: No se pudo mostrar este juego. El fallo es nuestro, y tu trabajo se conserva.
notShownBecause: No se pudo mostrar este juego ({error}). El fallo es nuestro, y tu trabajo se conserva.
undoLastChange: Deshacer el último cambio
tryAgain: Reintentar
