aim: La clase usa las direcciones para leer en un dibujo un hecho sobre el ADN real, lo pone a prueba con una regla y aprende su causa. Ve que el juego muestra el orden de cualquier secuencia, aunque parezca ruido. Hacen falta las lecciones 3 y 5, pero no es necesario saber biología.
timing:
  - minutes: 6
    step: by-hand
    what: 'Señala primero las nuevas esquinas: A está abajo a la izquierda, y las letras van en sentido horario. Colocan los seis puntos y votan qué dibuja el tramo entero.'
  - minutes: 5
    step: virus
    what: Juega las letras del virus y pregunta si alguien quiere cambiar su voto. Luego juega las del ADN humano y pide que señalen todos los mordiscos que encuentren.
  - minutes: 10
    step: bite
    what: 'Leen la dirección del mordisco mayor y la convierten en un par. Saldrán CG y GC: que decida el tablero. Luego sombrean lo que vacía otro par y construyen la regla que imita al ADN.'
  - minutes: 4
    step: why
    what: Explica la química en dos frases. Antes de mover el deslizador, pregunta qué celda ganará lo que pierde el mordisco.
  - minutes: 5
    step: species
    what: En parejas, identifican los fragmentos y dicen qué celdas fueron decisivas. «Otro más» corta fragmentos nuevos.
  - minutes: 5
    step: numbers
    what: Votan qué gráfica sigue una fórmula. Luego pon a jugar las dos listas y cuenta las celdas de nivel 2 que reciben puntos.
beliefs:
  - belief: El mordisco está en la celda GC, así que el par raro es G y luego C.
    reply: Una dirección empieza por la letra más reciente. En «Lee el mordisco», responde GC, y el tablero resalta una celda con 2836 puntos. El mordisco tiene 495.
  - belief: Cada mordisco más pequeño es otro par raro.
    reply: En «Un dado que te imita», un solo par prohibido los produce todos. Un mordisco menor es donde estaría el punto una o más letras después de un CG.
  - belief: El dibujo muestra la forma del ADN, o dónde están sus genes.
    reply: La posición de un punto solo indica las últimas letras. Dos puntos cercanos pueden venir de extremos opuestos de la secuencia.
  - belief: Lo que parece azar en una gráfica es azar.
    reply: En «Los números también juegan», las dos gráficas dan saltos, y una lista queda determinada del todo por su primer número.
questions:
  - ask: ¿Por qué jugamos con el ADN del virus antes que con el humano?
    answer: Como control. Muestra que el mordisco no se debe al tablero ni al ADN en sí.
  - ask: Cerca del 19 % de las letras humanas son C, y el 20 %, G. ¿Bastaría eso para explicar el mordisco?
    answer: No. CG sería cerca del 3,9 % de los pares, y GC, lo mismo. GC es el 3,9 %, pero CG es solo el 0,7 %.
  - ask: Intercambiamos las esquinas de A y G. ¿Desaparece el mordisco?
    answer: No. Pasa al cuarto inferior izquierdo. Cambia el dibujo, pero no los recuentos de los pares.
  - ask: El virus llena el cuadrado. ¿Significa eso que su ADN es aleatorio y no dice nada?
    answer: No. Contiene todos los genes del virus. Un cuadrado lleno solo indica que aparecen casi todas las palabras cortas.
worksheet:
  - task: play-letters
    given: letters=TGCAGT&seed=2
  - task: rare-pair
    given: pair=TA&seed=2
  - task: pair-gaps
    given: pair=CT&seed=2
  - ask: En 10.000 letras de ADN, una quinta parte son C, y otra quinta parte, G. ¿Cuántos pares CG esperarías, más o menos, si se barajaran las letras? Cuentas 80. ¿Qué fracción de lo esperado representan?
    answer: 10.000 × ⅕ × ⅕ = 400. Los 80 son la quinta parte, casi como en el ADN humano.
  - ask: Empieza en x = 0,3 y calcula 4x(1 − x) tres veces seguidas, con dos decimales. Los intervalos 1 a 4 ocupan cada uno un cuarto del tramo de 0 a 1. ¿Qué intervalo viene después del 2 o del 3?
    answer: 0,84; 0,54; 0,99. Contando el 0,3, los intervalos son 2, 4, 3, 4. Después de ambos viene el 4.
