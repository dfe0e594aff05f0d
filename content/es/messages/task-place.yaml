circle: '{count, plural, one {Tu círculo} other {Círculo {number, number}}}'
label: '{count, plural, one {Tu posición, como (x; y)} other {Tus # posiciones, cada una como (x; y)}}'
notPlaces: >-
  {text} no es {count, plural, one {una posición} other {una lista de hasta # posiciones}} de este tablero. Escribe dos números por posición, como (40; 25).
tooFew: 'Has puesto {placed, number} de {count, plural, one {# círculo} other {los # círculos}}.'

halfway: Cada salto recorre la mitad del camino.
stepSize: Aquí r = {r}.
dotAt: El punto está en {at}.

whereLands: >-
  {count, plural, one {El dado elige {rolls}. Pon un círculo donde cae el punto.} other {El dado elige {rolls}, en ese orden. Pon un círculo donde acaba el punto.}}
landingHint: El punto avanza por la línea que va hacia {vertex}, hasta que lo que queda es {isHalf, select, true {la mitad} other {{r}}} de esa línea.
oneAtATime: Deja un dedo en ese lugar y da el siguiente salto desde ahí.
jumpExplained: >-
  {isFirst, select, true {Primero,} other {Desde ahí,}} el punto recorre {isHalf, select, true {la mitad} other {{jump}}} del camino hacia {vertex}.
bothShares: >-
  {isHalf, select, true {La parte que el punto deja atrás mide lo mismo que la que le queda hasta {vertex}.} other {El punto salta {jump} del camino hacia {vertex}, de modo que lo que queda es {r}.}}
eachFromLast: Cada salto empieza donde terminó el anterior.
jumpedR: Eso es un salto de {r} del camino. Pero {r} es la fracción que queda.
fromStart: Mediste el último salto desde el inicio. Para entonces, el punto ya se había movido.
stoppedEarly: Ahí está el punto una tirada antes. Aún le falta un salto.
rollsReversed: Ahí llevan las mismas tiradas en orden inverso. El orden importa.
followEach: Esas tiradas no llevan ahí. Síguelas salto a salto.
offTheLine: Tu círculo está fuera de la línea recta que va del punto hasta {vertex}.
wrongShare: Vas por la línea correcta, pero tu círculo está al {share} del camino hacia {vertex}. {isFar, select, true {Se pasa} other {Se queda corto}}.

whereFrom: El punto acaba de saltar hacia {vertex}. Pon un círculo en el lugar de donde vino.
whereFromEach: Supón que el punto acaba de caer aquí. ¿Dónde estaba antes? Pon {n, plural, one {# círculo} other {# círculos}}, uno por cada vértice hacia el que pudo saltar.
originHint: Si saltó hacia {vertex}, vino por esta línea, desde el lado contrario al vértice {vertex}.
cameFrom: >-
  {isHalf, select, true {Antes de saltar hacia {vertex}, el punto estaba en la misma línea, al doble de distancia de {vertex}.} other {Antes de saltar hacia {vertex}, el punto estaba en la misma línea. Lo que queda es solo {r} de su distancia.}}
placesOutside: >-
  {isAll, select, true {Todos estos lugares están fuera del tablero.} other {De estos lugares, {outside, plural, one {# está} other {# están}} fuera del tablero.}}
wentForward: Ahí es adonde iría el punto después. Haz el salto hacia atrás, alejándote del vértice.
landsElsewhere: >-
  {count, plural, one {Desde tu círculo, el salto termina en el punto pequeño, no en el grande.} other {Está dibujado el salto desde cada círculo. Todos deberían terminar en el punto grande.}}
