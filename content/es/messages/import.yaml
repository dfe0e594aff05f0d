whichOrder: El orden de los seis números cambia de un programa a otro. ¿Cuál es el dibujo correcto?
whichReading: Esto se puede leer de dos maneras. ¿Cuál es el dibujo correcto?
whichSystem: Parece que este texto contiene varios sistemas. ¿Cuál quieres?
whichEntry: ¿Qué entrada quieres?

link: Este enlace
savedGame: Juego guardado
asWritten: Tal como está escrito
order: >-
  {order, select, byRows {Por filas: a b e c d f} byColumns {Por columnas: a c b d e f} threePoints {Tres puntos} other {a b c d e f}}
weightFirst: >-
  Primero el peso, luego {order, select, byRows {por filas: a b e c d f} byColumns {por columnas: a c b d e f} threePoints {tres puntos} other {a b c d e f}}
inDegrees: r s θ φ e f, en grados
inRadians: r s θ φ e f, en radianes
bothAtOnce: Las dos a la vez
oneAfterTheOther: Una tras otra

titledSystem: '{title} (línea {line})'
untitledSystem: Desde la línea {line}
allMaps: '{count, plural, one {La única transformación} other {Las # transformaciones}}'
readingOfSystem: '{system}. {reading}'
