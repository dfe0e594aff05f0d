title: Película
make: Crear una película
makeHint: Este juego es el primer fotograma. Cámbialo para crear el último, y el dibujo pasará suavemente de uno a otro.
remove: Quitar la película
spin: Para que una copia gire durante la película, escribe los grados. Una vuelta entera son 360.
turnOnTheWay: Giro de {letter} por el camino
seconds: Segundos
downloadGif: Descargar GIF
gifGoesRound: El GIF se repite sin parar. Muestra solo los puntos, y se puede poner en una diapositiva.
gifComesBack: El GIF va y vuelve, una y otra vez. Muestra solo los puntos, y se puede poner en una diapositiva.
gifUnloaded: No se pudo cargar el creador de GIF. Revisa la conexión y recarga la página.

changeSettings: >-
  {isLast, select, true {Los ajustes de arriba, como r, cambian ahora el último fotograma.}
  other {Los ajustes de arriba, como r, cambian ahora el primer fotograma.}}
changeMaps: >-
  {isLast, select, true {Mueve una transformación o edita sus números para cambiar el último fotograma.}
  other {Mueve una transformación o edita sus números para cambiar el primer fotograma.}}
nothingChanges: En la película todavía no cambia nada.
rGoes: En la película, r pasa de {first} a {last}.
rChanges: Cambian los valores de r.
jumpChanges: Cambia la longitud del salto.
cornersMove: Las esquinas se mueven.
mapsChange: '{maps, plural, one {Cambia # transformación.} other {Cambian # transformaciones.}}'
copiesTurn: '{copies, plural, one {Gira # copia.} other {Giran # copias.}}'
chancesChange: Cambian las probabilidades.

play: Reproducir la película
pause: Pausar la película
loop: Repetir
scrubber: Momento de la película
ofTheWay: '{share, number, percent} del recorrido'
frameToEdit: Fotograma que se edita
firstFrame: Primer fotograma
lastFrame: Último fotograma
atFirst: Este es el primer fotograma.
atLast: Este es el último fotograma.
editsGoHere: Los ajustes lo modifican.
nothingMoves: Por ahora los dos fotogramas son iguales, así que cambia algo.
playing: La película está en marcha.
paused: La película está en pausa.
settingsOfFirst: Los ajustes describen su primer fotograma.
settingsOfLast: Los ajustes describen su último fotograma.

gliding: Un dibujo de puntos pasa suavemente del primer fotograma de la película al último.
moment: El dibujo del juego que está al {share, number, percent} del recorrido de la película.

otherCount: >-
  Los fotogramas no se pueden unir: el primero tiene {first, plural, one {# vértice} other {# vértices}}, y el último, {last, number}. Pon el mismo número en los dos.
otherMapCount: >-
  Los fotogramas no se pueden unir: el primero tiene {first, plural, one {# transformación} other {# transformaciones}}, y el último, {last, number}. Pon el mismo número en los dos.
otherVertices: 'Los fotogramas no se pueden unir: los puntos medios o el centro solo son vértices en uno de ellos.'
otherJump: 'Los fotogramas no se pueden unir: solo uno de ellos tiene saltos de longitud fija.'
otherRule: 'Los fotogramas no se pueden unir: tienen reglas distintas, y una regla no puede cambiar poco a poco.'
useForBoth: Usar este fotograma para los dos
noFirstPicture: La película no se puede reproducir, porque su primer fotograma no tiene dibujo.
noLastPicture: La película no se puede reproducir, porque su último fotograma no tiene dibujo.
noPictureOnTheWay: >-
  La película no se puede reproducir: al {share, number, percent} del recorrido el punto se escapa, y no hay dibujo. Haz las copias más pequeñas.
