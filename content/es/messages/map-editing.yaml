dragging: Se está arrastrando una transformación.
mapCount: '{maps, plural, one {# transformación} other {# transformaciones}}.'
noMaps: No hay transformaciones, así que el punto no tiene jugadas.
startWithOne: Empezar con una
escapes: El punto se escapa. {count, plural, =1 {La transformación {maps} no reduce} other {{isNamed, select, true {Las transformaciones {maps}} other {# transformaciones}} no reducen}} todas las distancias, y ninguna otra lo compensa. Haz que las que estiran sean más pequeñas o salgan menos.
outlines: Contornos
snap: Imán
fromCenter: Estirar desde el centro

list: Transformaciones. Las flechas del teclado mueven la elegida.
map: Transformación {map}
addMap: Añadir transformación

actions: Cambiar la transformación {map}
size: Tamaño
sizeOption: Tamaño {fraction}
duplicate: Duplicar
remove: Eliminar
flip: Reflejar
quarterTurn: Girar 90°

selectForParts: Elige una transformación, en el tablero o en la lista, para ver su escala, su giro y su cizallamiento.
asParts: Escala, giro, cizallamiento
scaleX: Escala x
scaleY: Escala y
turn: Giro (grados)
shear: Cizallamiento
shiftX: Traslación x
shiftY: Traslación y
