empty: Este texto está vacío.
workbook: Esto es un libro de hojas de cálculo o un archivo comprimido. Guarda la hoja como CSV, o copia sus celdas y pégalas aquí.
notText: Esto no es un archivo de texto. Elige un archivo .json, .ifs, .csv o .txt.
noMaps: No se encontró ninguna transformación. Escribe cada una como una fila de seis números, de la a a la f, con un peso si quieres, o como ecuaciones para x e y.
notANumber: 'Línea {line}: {text} no es un número.'

tooLarge: Esto es demasiado grande para importarlo. El límite es de 2 MB.
tooLong: Este texto es mucho más largo que cualquier sistema de transformaciones. Pega solo las transformaciones.
numberTooLarge: Hay un número demasiado grande. El límite es {limit, number}.
tooManyLines: El límite es de {limit, plural, one {# línea} many {# de líneas} other {# líneas}}.
tooManyMaps: El límite es de {limit, number} transformaciones por texto.
tooManySystems: El límite es de {limit, number} sistemas por texto.
tooManyEntries: El límite es de {limit, number} entradas por archivo.
entryTooLong: El límite es de {limit, number} números y signos por entrada.

emptyCell: 'Línea {line}: hay una celda vacía.'
rowNotAMap: >-
  Línea {line}: tiene {found, plural, one {# número} other {# números}}, pero necesita seis (de la a a la f) y, si quieres, un peso.
rowLength: 'Línea {line}: tiene {found, plural, one {# número} other {# números}}, pero necesita {needed, number}.'
rowUnlikeOthers: >-
  Línea {line}: tiene {found, plural, one {# número} other {# números}}, pero necesita {needed, number}, como las demás filas.
rowUnlikeHeader: >-
  Línea {line}: tiene {found, plural, one {# número} other {# números}}, pero necesita {needed, number}, como el encabezado.
doubtfulComma: 'Línea {line}: la coma de {text} podría ser decimal o separar los miles. Escribe el número sin coma.'
scaledRow: 'Línea {line}: esta lista tiene un signo o un factor fuera de sus paréntesis. Escribe cada número completo.'
missingColumn: 'Línea {line}: al encabezado le falta la columna {name}.'
repeatedColumn: 'Línea {line}: el encabezado tiene dos columnas para {name}.'
anotherTable: 'Línea {line}: aquí empieza otra tabla.'
unknownAngles: 'Línea {line}: esta tabla da escalas y ángulos, que solo se leen con el encabezado r s θ φ e f.'

missingKey: 'Línea {line}: a la transformación que empieza aquí le falta el valor de {name}.'

notAnEquation: 'Línea {line}: {text} no es de la forma ax + by + e, con números en lugar de a, b y e.'
notAPair: 'Línea {line}: {text} no es de la forma (ax + by + e, cx + dy + f), con números en lugar de a, b, c, d, e y f.'
loneEquation: 'Línea {line}: a esta ecuación de {axis} le falta su pareja, la de {partner}.'

notAMatrix: 'Línea {line}: {text} no es una matriz ni un vector de números.'
alteredMatrix: 'Línea {line}: esto no es de la forma A x + b, con números en la matriz A y en la traslación b.'
matrixIn3d: 'Línea {line}: una matriz de 3×3 debe terminar en la fila 0 0 1. No se admiten transformaciones en 3D.'
unmatchedShifts: >-
  Línea {line}: hay {matrices, plural, one {# matriz} other {# matrices}} y {shifts, plural, one {# traslación} other {# traslaciones}}. Escribe cada traslación después de su matriz.

princetonRows: >-
  Línea {line}: a continuación debería haber {count, plural, one {# fila} other {# filas}} de tres números, una por transformación.
princetonOpening: >-
  Línea {line}: este formato empieza con el número de transformaciones, {count, number}, y sigue con un peso para cada una.

entryIn3d: No se admiten entradas en 3D.
unclosedEntry: 'Línea {line}: a la entrada que empieza aquí le falta la llave de cierre.'
emptyEntry: 'Línea {line}: esta entrada no tiene transformaciones.'
unevenEntry: >-
  Línea {line}: tiene {found, plural, one {# número} other {# números}}. Cada transformación necesita a b c d e f, y el peso deben llevarlo todas o ninguna.
