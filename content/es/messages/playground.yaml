title: Laboratorio
surprise: Sorpréndeme
startOver: De cero
picture: El dibujo de este juego.
corner: Esquina {vertex}
removeRule: Quitar la regla
escapes: El punto se escapa porque, con r mayor que 1 o menor que −1, una jugada estira el tablero. Estas son sus primeras jugadas.
backToHalf: Volver a r = ½

rForAll: r para todos los vértices
setHalf: Poner r en ½
setRuleOfThumb: Poner r en 3/(n+3)
setTouching: Poner r donde las copias se tocan
touching: Se tocan
setsAll: Si cambias r aquí, cambia en todos los vértices.
jumpLength: Longitud del salto
jumpLengthReading: Cada salto mide {length}
jumpLengthUnit: el radio de un polígono regular es 1
lengthField: Longitud

rule: Regla
moreParts: Más partes de la regla
fromEarlier: Desde {back, select, 1 {el último vértice} 2 {el penúltimo vértice} other {el vértice de hace {back, number} jugadas}}
afterRepeat: Tras una repetición
wholeTable: La tabla completa
typeOffsets: Escribir los avances
forbiddenSet: Conjunto prohibido
allowedList: Lista de permitidos (0/1)
tableCount: 'Tablas que dejan alguna jugada en cada fila: {tables}.'

vertices: Vértices y saltos
midpoints: Puntos medios
center: Centro
fixedLength: Saltar una longitud fija
turnForAll: Giro para todos (grados)
addCorner: Añadir una esquina
removeCorner: Quitar la esquina {vertex}
makeRegular: Hacerlo regular
vertex: Vértice
symbolOf: '{symbol} de {vertex}'
turn: Giro
turnOf: Giro de {vertex}
weight: Peso
weightOf: Peso de {vertex}
chance: En el dado sale {vertex} el {chance, number, percent} de las veces.
shares: '{shares}.'
