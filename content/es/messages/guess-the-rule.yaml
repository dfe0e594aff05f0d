level: Nivel
levelOption: Nivel {level, number}
newPuzzle: Otro reto
copyLink: Copiar enlace
puzzle: Reto {puzzle}

target: El dibujo que buscas
guess: Tu intento
targetDescription: 'El dibujo que buscas: {picture}'
guessDescription: Tu intento es el {n, select, 3 {triángulo} 4 {cuadrado} 5 {pentágono} 6 {hexágono} 7 {heptágono} other {octágono}} con r = {r}.

firstClue: Un triángulo o un cuadrado, con r = 0,5.
secondClue: Cinco o seis esquinas, con r = 0,5.
thirdClue: De cuatro a ocho esquinas, con r menor que 0,5.

cornersHint: Tiene {n, plural, one {# esquina} other {# esquinas}}.
rHint: Su r es {r}.
countHint: Prohíbe {offsets, plural, one {# avance} other {# avances}}.
reachesCornersHint: Sus puntos llegan a las esquinas, así que el avance 0 está permitido.
missesCornersHint: Sus puntos nunca llegan a una esquina, así que el avance 0 está prohibido.
offsetHint: El avance {offset, number} está prohibido.
