question: Cubre la hoja gris con sus copias pequeñas. {letter} ya está en su lugar.
onPaper: Cubre esta hoja con {count, plural, one {# copia más pequeña} other {# copias más pequeñas}} de sí misma. Pueden girar y superponerse, pero apenas deben sobresalir. Esboza cada una.
whole: Una hoja de {leaf, select, maple {arce} other {abedul}} tiene el centro en {middle} y la punta en {tip}. Sus puntas laterales están en {left} y {right}.
lobes: La parte de la izquierda tiene el centro en {left} y apunta a {leftTurn, number}°, contados en sentido antihorario desde arriba. La de la derecha tiene el centro en {right} y apunta a {rightTurn, number}°.
heart: La parte que hay entre ellas tiene el centro en {middle} y apunta a {turn, number}°.
laid: El contorno {letter} cubre la punta, con el centro en {middle} y un giro de {turn, number}°. Los demás están derechos, junto a la hoja.
covered: '{share, number, percent} cubierto'
hint: Cada lado de la hoja es como una hoja pequeña, girada hacia fuera. Gira una copia con ↺ o ↻ hasta que apunte como el contorno discontinuo, y arrástrala hasta él.
reason: Las copias casi cubren la hoja, así que el dado dibuja casi esa hoja, solo con sus transformaciones.
onLeft: Una copia gira a la izquierda y pone su punta sobre la punta izquierda de la hoja.
onRight: Otra gira lo mismo a la derecha.
inMiddle: Una más llena el hueco que queda entre ellas. Las copias pueden superponerse.

bare: Las copias cubren el {share, number, percent} de la hoja, y la parte punteada sigue sin cubrir.
sticksOut: El contorno {letter} sobresale de la hoja.
unturned: Las copias están bien situadas, pero no todas apuntan hacia donde deben.
fetch: Arrastra el contorno {letter} hasta el contorno discontinuo.
turn: El contorno {letter} encaja en el discontinuo si pulsas {presses, plural, one {# vez} other {# veces}} {way, select, left {↺, en sentido antihorario} other {↻, en sentido horario}}.
