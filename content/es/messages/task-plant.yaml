question: Cubre la planta gris con sus cuatro copias. El contorno A está aplastado del todo.
onPaper: Esta planta está hecha de cuatro copias de sí misma, y una de ellas está aplastada del todo. Rodea cada una con una línea.
whole: El tallo sube recto de {foot} a {fork}, y la planta se curva en sentido {curlsRight, select, true {horario} other {antihorario}} hasta su punta, en {tip}.
part: >-
  {part, plural, =0 {La parte superior} =1 {La hoja más baja de la izquierda} other {La hoja más baja de la derecha}} empieza en {foot}, inclinada {degrees, number}° a la {leansRight, select, true {derecha} other {izquierda}}, y se curva en sentido {curlsRight, select, true {horario} other {antihorario}}. Sus propias hojas más bajas terminan en {tips}.
outlines: El contorno A es una línea, y se sujeta a una altura de {height, number} sobre su base. B es grande, y C y D son pequeños. Cada uno de estos se sujeta por el punto medio entre los extremos de sus dos hojas más bajas.
hint: Arranca la hoja más baja de cada lado. ¿A qué se parece cada una, y a qué se parece el resto? Mira hacia dónde se curvan las puntas.
reason: Dos hojas, un trozo de tallo y todo lo demás. Cuatro copias cubren la planta entera.
onStem: La copia aplastada es la base del tallo.
onUpperPart: Todo lo que hay por encima de las dos hojas más bajas es otra vez la planta entera, un poco más pequeña.
onLeftLeaf: La hoja más baja de la izquierda es una planta pequeña, inclinada a la izquierda.
onRightLeaf: La de la derecha también es una planta pequeña. Una de estas dos hojas está reflejada.
