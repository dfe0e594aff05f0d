title: Secuencias
description: Dibuja ADN, una columna de números o cualquier texto con el juego del caos, y busca sus hábitos.
lead: Usa ADN, números o texto como dado. No se sube nada a internet.

sample: Muestra
ownSequence: La tuya
noSequence: Ninguna
globin: Región de la beta globina humana
lambda: Fago lambda
worm: Nematodo, cósmido ZK637
humanMitochondrion: Mitocondria humana
orangutanMitochondrion: Mitocondria de orangután
sampleMissing: No se pudieron cargar las muestras. Revisa la conexión y recarga la página.
chooseFile: Elegir archivo
paste: Pegar
fileHint: FASTA, GenBank, CSV o texto, con o sin gzip. También puedes soltar uno o dos archivos en esta página.
tooManyFiles: Suelta un archivo, o dos para compararlos.
pasteTitle: Pegar una secuencia
pasteField: ADN o ARN, una columna de números o cualquier texto
draw: Dibujar
pasted: Texto pegado
reading: Leyendo el archivo
cancel: Cancelar
stopped: La lectura se detuvo antes del final. Recarga la página o prueba con otro navegador.
askForSequence: Elige una muestra o un archivo, o pega una secuencia.
notComparable: Solo se pueden comparar ADN, ARN y números, y esto es otro tipo de texto.
otherText: Esto se lee como texto, con un vértice para cada símbolo frecuente.
bothAccounts: 'Primera: {first} Segunda: {second}'

column: Columna
bins: Intervalos
secondBins: Intervalos de la segunda secuencia
equalWidth: Igual ancho
equalCount: Igual cantidad
binKey: El intervalo 1 queda por debajo de {first}; el 2, por debajo de {second}; el 3, por debajo de {third}, y el 4 es el resto.

compare: Comparar con otra
comparison: Comparación
sideBySide: Lado a lado
difference: Diferencia
differenceTitle: La primera menos la segunda

show: Mostrar
byCount: Recuento
againstChance: Frente al azar
letterByLetter: Letra a letra
levelReading: 'Nivel {level, number}: palabras de {level, plural, one {# letra} other {# letras}}'
level: Nivel
corners: Esquinas
cornerOrder: En sentido horario, desde abajo a la izquierda

countLow: Una vez
countHigh: '{count, plural, one {# vez} many {# de veces} other {# veces}} o más'
chanceLow: Más rara, {ratio}
chanceHigh: Más frecuente, {ratio}

picture: El dibujo de «{name}», con una celda por cada palabra de {level, plural, one {# letra} other {# letras}}.
askToPoint: 'Señala una celda para ver su palabra: unas letras seguidas. La última elige el cuarto.'
pointed: '{word}: {numbers}'
wordNumbers: '{count, plural, one {# vez} many {# de veces} other {# veces}}, cuando el azar daría {expected} ({ratio}).'
neverByChance: nunca, y tampoco podría salir por azar.
pointedInBoth: '{word}: En la primera, {first} En la segunda, {second}'
pointedShares: '{word}: el {first} de las palabras de la primera y el {second} de las de la segunda.'

letter: Letra
letterReading: Letra {place, number} de {count, number}
firstLettersOnly: Solo se juega el principio.
back: Atrás
nextLetter: Letra siguiente
atStart: El punto empieza en el centro. Cada letra lo lleva a mitad de camino hacia la esquina de esa letra.
jumped: El punto saltó a mitad de camino hacia {letter} y cayó en la celda de la palabra {word}.
stepsPicture: '{count, plural, one {El primer punto} other {Los primeros # puntos}} de «{name}».'

rarest: Las más raras
commonest: Las más frecuentes
moreInFirst: Más en la primera
moreInSecond: Más en la segunda
missing: De {words, number} palabras, {missing, plural, one {# no aparece} other {# no aparecen}} nunca.
noneMissing: Aparecen las {words, number} palabras.
aboutChance: El azar es aquí un dado cargado con las frecuencias de las letras de esta secuencia.

downloadPng: Descargar PNG
downloadCsv: Descargar recuentos
pngFailed: El navegador no pudo crear la imagen. Cierra algunas pestañas y vuelve a intentarlo.
wordHeading: palabra
symbolHeading: símbolo
countHeading: recuento
chanceHeading: por azar
ratioHeading: frente al azar
namedHeading: '{heading} ({name})'
