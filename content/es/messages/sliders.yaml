corners: n, el número de esquinas
cornersReading: <i>n</i> = {n, plural, one {# esquina} other {# esquinas}}
level: Nivel
levelReading: Celdas de nivel {level, number}
rollsBack: Tiradas hacia atrás
rollsBackReading: Color según {back, select, 1 {la última tirada} 2 {la penúltima tirada} other {la tirada de hace {back, number} jugadas}}
r: r, la fracción que queda
rReading: <i>r</i> = {r}
rSpoken: '{r}: {shares}'
rMixed: <i>r</i> varía
rRange: de {least} a {most}
board: Tablero
game: Juego
newRolls: Otras tiradas
firstRoll: La primera tirada fue {vertex}.
