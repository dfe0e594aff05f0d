description: Reconstruye un dibujo con copias de sí mismo, adivina una regla o un giro ocultos, o guía el punto hasta un blanco.

mapsHeading: Encuentra las transformaciones
mapsLead: Cada dibujo está hecho de copias más pequeñas de sí mismo. Pon una transformación sobre cada copia. La <a>lección 9</a> explica cómo.
mapsEdits: Cada vez que arrastras algo o pulsas un botón cuenta como un cambio.
mapsTitle: '{title}: un reto'
mapsDescription: Encuentra las transformaciones que hacen este dibujo.
nextPuzzle: Reto siguiente
allPuzzles: Todos los retos

ruleHeading: Adivina la regla
ruleLead: Solo ves el dibujo. Encuentra sus esquinas, el tamaño de su salto y sus jugadas prohibidas, como en la <a>lección 5</a>.
level: Nivel {level, number}
ruleDescription: Encuentra las esquinas, el tamaño del salto y las jugadas prohibidas que hay detrás de un dibujo.
ruleTask: Ajusta las esquinas, <i>r</i> y el anillo. Cada acierto sube el indicador, y ganas cuando obtienes el mismo dibujo.

targetHeading: El juego del blanco
targetRules: Tú eliges las esquinas, y el punto salta a mitad de camino. El borde del blanco no cuenta.
targetTask: Guía el punto hasta la celda marcada con el menor número de jugadas que puedas.
targetSecret: El secreto está en la <a>lección 3</a>.
