tooLong: Esta secuencia es demasiado larga. El límite es de 2 MB.
tooLargeFile: Este archivo ocupa más de 300 MB una vez descomprimido, así que se detuvo la lectura. Elige un solo cromosoma o una parte del archivo.
tooLargeText: Esto no es ADN, y es demasiado largo. El límite es de 20 MB para números y de 2 MB para otros textos.
empty: Aquí no hay letras ni números.
noLetters: Aquí no hay ninguna A, C, G ni T que dibujar. Si es un registro de una base de datos, descárgalo con su secuencia, en formato FASTA.
notText: Esto no es un archivo de texto. Elige un archivo FASTA, GenBank, CSV o de texto simple. Puede estar comprimido con gzip.
document: Esto es un libro de hojas de cálculo, un documento o un archivo zip. Descomprímelo, guárdalo como CSV o texto simple, o pega su contenido.
fastq: Esto es FASTQ, que mezcla las letras con sus valores de calidad. Conviértelo antes a FASTA.
damaged: Este archivo gzip está dañado o incompleto. Vuelve a descargarlo.
unreadable: No se pudo leer este archivo. Vuelve a elegirlo.

dnaRead: >-
  {letters, plural, one {Se leyó # letra} many {Se leyeron # de letras} other {Se leyeron # letras}} de {molecule, select, rna {ARN} other {ADN}}{layout, select, fasta { en {records, plural, one {# registro} many {# de registros} other {# registros}} FASTA} genbank { en {records, plural, one {# registro} many {# de registros} other {# registros}} GenBank} embl { en {records, plural, one {# registro} many {# de registros} other {# registros}} EMBL} other {}}.
unfinished: Al último registro le falta el «//» de cierre, así que puede estar incompleto.
numbersRead: >-
  {count, plural, one {Se leyó # número} many {Se leyeron # de números} other {Se leyeron # números}}, de {low} a {high}.
decimalComma: La coma se lee como separador decimal.
thousandsComma: La coma se lee como separador de miles.
columnNumber: Columna {number, number}

sequencePicture: El dibujo de una secuencia de {symbols, plural, one {# símbolo} many {# de símbolos} other {# símbolos}}, en un tablero de {n, plural, one {# esquina} other {# esquinas}}.
dotsMade: '{dots, plural, one {# punto} many {# de puntos} other {# puntos}}.'
skipped: 'Sin usar: {tallies}.'
skippedTitles: '{count, plural, one {# línea} many {# de líneas} other {# líneas}} de título'
skippedSpaces: >-
  {count, plural, one {# espacio, coma o salto} many {# de espacios, comas o saltos} other {# espacios, comas o saltos}} de línea
skippedSymbol: '{count, number} × «{symbol}»'
skippedOthers: '{count, plural, one {# símbolo} many {# de símbolos} other {# símbolos}} más'
skippedNotes: '{count, plural, one {# línea} many {# de líneas} other {# líneas}} de notas'
skippedDigits: '{count, plural, one {# cifra} many {# de cifras} other {# cifras}}'
skippedRows: '{count, plural, one {# fila} many {# de filas} other {# filas}} por encima o por debajo de los números'
skippedGaps: '{count, plural, one {# fila} many {# de filas} other {# filas}} sin ningún número'
