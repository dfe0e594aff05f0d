aim: 'La clase demuestra que los agujeros tienen que estar ahí, con una sola idea: cada tirada hace una copia más pequeña de todo el tablero.'
timing:
  - minutes: 5
    step: center
    what: Pregunta si un millón de tiradas más resolvería la cuestión. Salen tres estudiantes, y cada cual deshace un salto.
  - minutes: 4
    step: gap
    what: Marcan dónde caen los dos puntos y dicen por qué la distancia se reduce a la mitad. Pide que encuentren los cuatro triángulos iguales.
  - minutes: 6
    step: predict
    what: Votan entre las cuatro nubes. Envía la nube hacia cada vértice y luego hacia los tres.
  - minutes: 8
    step: second-round
    what: En parejas, sombrean la ronda 2 antes de comprobar. Luego la clase dice el número de copias antes de cada ronda.
  - minutes: 6
    step: hole-to-hole
    what: Pregunta si los puntos sueltos echan abajo la demostración. Luego juega las rondas con el garabato de alguien de la clase.
beliefs:
  - belief: Los agujeros se llenarían si tiráramos el dado suficientes veces.
    reply: Tras una tirada, un punto del triángulo está en una de las tres copias. «Las tres tiradas juntas» muestra que ninguna entra en la parte central. Más tiradas no pueden cambiar eso.
  - belief: La segunda tirada deja el mismo agujero que la primera, y ninguno más.
    reply: Copia el dibujo que dejó la primera, y ese dibujo tiene un agujero. «¿Y después de dos tiradas?» señala este error.
  - belief: Un punto que empieza en un agujero cae en el patrón tras unas tiradas.
    reply: Tras cada tirada está en un agujero la mitad de ancho, así que nunca cae en el patrón. «¿Y los puntos sueltos?» lo sigue hasta que el agujero ya no se ve.
  - belief: El dibujo es un triángulo porque la primera nube lo era.
    reply: Las copias se encogen hasta que su forma ya no se nota. En «Empieza con lo que sea», un cuadrado y un garabato se acercan al mismo atractor.
questions:
  - ask: ¿Por qué un punto que empieza en el triángulo nunca sale de él?
    answer: Salta por un segmento que va a un vértice. Los dos extremos están en el triángulo, y el triángulo no tiene entrantes, así que contiene todo el segmento.
  - ask: ¿Puede un punto caer en el borde del agujero más grande?
    answer: Sí. Un punto del lado BC que salta hacia A cae en el borde superior del agujero. La demostración se refiere al interior de un agujero.
  - ask: Dos puntos comparten un dado. ¿Tendría que reducirse también a la mitad la distancia si cada uno tuviera su dado?
    answer: No. Podrían saltar hacia vértices distintos, y la distancia incluso podría crecer.
  - ask: Juegas una ronda a partir del propio triángulo de Sierpiński. ¿Qué obtienes?
    answer: La misma figura. Tres triángulos de Sierpiński de la mitad de tamaño, uno en cada esquina, forman el triángulo entero.
worksheet:
  - task: two-dots
    given: roll=B&seed=4
  - ask: Dos puntos están a 80 cm uno del otro y comparten un dado. ¿A qué distancia quedan tras tres tiradas? ¿Importa lo que salga?
    answer: A 10 cm. Cada tirada reduce la distancia a la mitad, salga el vértice que salga.
  - task: out-of-reach
    given: rolls=3&die=abc
  - ask: Tras la ronda 1 hay 3 copias del triángulo y 1 agujero. ¿Cuántas copias hay tras las rondas 2, 3 y 4? ¿Y cuántos agujeros en total?
    answer: 'Copias: 9, 27, 81. Agujeros: 4, 13, 40. Cada ronda hace tres copias de los agujeros anteriores y deja el del centro.'
  - ask: El punto empieza en el centro del agujero más grande, que mide 160 mm de ancho. ¿Tras cuántas tiradas está por primera vez en un agujero de menos de 1 mm de ancho? ¿Dejará alguna vez de estar en un agujero?
    answer: Tras 8 tiradas. Los anchos son 80; 40; 20; 10; 5; 2,5; 1,25 y 0,625 mm. Siempre está en un agujero, porque cada tirada copia el agujero junto con el punto.
