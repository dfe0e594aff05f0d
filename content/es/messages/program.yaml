editor: Tu programa, en JavaScript
run: Ejecutar
startOver: Empezar de cero
bringBack: Recuperar el mío
running: Ejecutando…
drew: >-
  {dots, plural, =0 {El programa no dibujó ningún punto.} one {El programa dibujó # punto.} many {El programa dibujó # de puntos.} other {El programa dibujó # puntos.}}
printed: Lo último que escribió fue «{text}».
notRun: Pulsa «Ejecutar» para ver qué dibuja este texto.
atLine: Revisa la línea {line, number}.
error: 'El programa se detuvo: {message}.'
syntax: 'JavaScript no puede leer esto: {message}. El error también puede estar justo antes.'
tooLong: El programa seguía en marcha después de varios segundos, así que lo detuvimos. ¿Pueden terminar todos los bucles?
tooLarge: El programa se quedó sin memoria, así que lo detuvimos. ¿Hay alguna lista o algún texto que crezca sin fin?
tooDeep: Había demasiadas llamadas a funciones unas dentro de otras, así que las detuvimos. ¿Hay alguna función que se llame a sí misma sin fin?
tooManyDots: Detuvimos el programa al llegar a {most, plural, one {# punto} many {# de puntos} other {# puntos}}. ¿Puede terminar su bucle?
noPlace: Un punto necesita dos números normales, como en dot(x, y). Aquí uno falta, no es un número o ha crecido sin límite.
noPolygon: Un polígono necesita un número entero de vértices, de 3 a {most, number}.
unloaded: La parte de esta página que ejecuta los programas no pudo iniciarse. Tu texto sigue aquí. Revisa la conexión y vuelve a pulsar «Ejecutar».
