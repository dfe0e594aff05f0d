addAreas: Suma las áreas de las {n, number} copias. ¿A cuántos tableros equivalen? Puedes usar una fracción.
scene: Un polígono regular tiene una copia en cada una de sus {n, number} esquinas. Cada copia tiene {isHalf, select, true {la mitad} other {{r}}} del ancho del tablero.
label: Tableros
boards: '{boards, plural, one {# tablero} other {# tableros}}'
hint: Empieza con una sola copia. Tiene {isHalf, select, true {la mitad} other {{r}}} del ancho del tablero, y su altura también se ha reducido.
oneCopy: Una copia tiene {r} × {r} = {each} del área del tablero.
reason: Cada copia tiene {each} del área del tablero, y {n, number} × {each} = {total}.
widthForArea: Una copia tiene {r} del ancho del tablero, pero menos de {r} de su área. Su altura también se reduce.
onlyOne: Esa es el área de una sola copia. Hay {n, number}.
missed: Es {isHigh, select, true {demasiado} other {demasiado poco}}. Calcula primero el área de una copia, y cuenta cada copia entera.
