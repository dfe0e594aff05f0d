nextLine: Otra línea
oneLap: Una vuelta
toEnd: Hasta el final
reset: Reiniciar
traced: Un programa de diez líneas, junto a un triángulo con {dots, plural, one {# punto} many {# de puntos} other {# puntos}}.
notBegun: Aún no se ha ejecutado ninguna línea.
setsNumbers: La línea 1 pone nombre a dos números. Hay n vértices, y tras un salto queda r de la distancia.
listsVertices: La línea 2 hace la lista de los vértices. En una lista se cuenta desde 0, así que A es 0, B es 1 y C es 2.
setsStart: La línea 3 pone el punto en el centro, donde x e y valen 0.
beginsLap: La línea 4 empieza una vuelta del bucle. Cuenta las vueltas en i, que ahora vale {i, number}.
rolls: La línea 5 tira el dado. Toma un número al azar menor que 1, lo multiplica por 3 y redondea hacia abajo. Ahora v vale {v, number}, es decir, {vertex}.
looksUp: La línea 6 busca dónde está {vertex} y llama «to» a ese lugar.
movesAcross: La línea 7 reduce a la mitad la distancia horizontal hasta {vertex}. Ahora x vale {x}.
movesUp: La línea 8 reduce a la mitad la distancia vertical hasta {vertex}. Ahora y vale {y}.
drawsDot: La línea 9 deja un punto en (x; y). Luego el bucle vuelve a la línea 4.
finished: El bucle ha terminado, después de {dots, number} vueltas.

own: Un programa de {lines, plural, one {# línea} other {# líneas}}, junto a {isDrawn, select, true {un tablero con un dibujo} other {un tablero vacío}}.
whatItKnows: Además del JavaScript normal, tienes dot(x, y), polygon(n) y console.log(…).
save: Guardar como página web
pageTitle: Mi juego del caos
