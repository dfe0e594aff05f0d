aim: La clase usa las direcciones para predecir qué celdas vacía una regla. Va de un dibujo a su regla, describe reglas con avances y cuenta cuántas reglas de este tipo existen.
timing:
  - minutes: 5
    step: no-repeats
    what: Tira hasta que una tirada no valga. Somete el dibujo a votación y deja la duda abierta.
  - minutes: 10
    step: shade-two
    what: Sombrean el nivel 2, y luego el 3, antes de que caigan los puntos. Pregunta qué tiradas hay detrás de cada celda sombreada. Vuelve a la votación y luego baja por los niveles.
  - minutes: 9
    step: offsets
    what: Cuenta avances en voz alta desde distintos vértices. Sombrean los huecos del avance 1 y luego van de un dibujo a su regla.
  - minutes: 6
    step: rule-ring
    what: Nombran una celda vacía antes de cada clic en el anillo. Luego cuentan en grupo las reglas y adivinan las del pentágono antes de que las muestres.
beliefs:
  - belief: Todos los vértices se siguen usando por igual, así que el cuadrado se llenará.
    reply: La posición de un punto depende del orden de sus tiradas, y algunos órdenes han desaparecido. «Dieciséis celdas» muestra las celdas a las que habrían llevado.
  - belief: «Sin repetir» solo vacía las cuatro esquinas.
    reply: 'Una repetición en cualquier lugar de la dirección cierra la celda. Baja por los niveles en «Hasta el fondo»: en cada uno se sombrean celdas nuevas.'
  - belief: El avance 1 es siempre el vértice B.
    reply: Un avance se cuenta desde el vértice recién usado. El avance 1 es B después de A, pero D después de C. Los números de «Crea tu propia regla» son pasos, no vértices.
  - belief: Si se prohíbe A y luego B, la celda AB queda vacía.
    reply: Una dirección empieza por la última tirada, así que la celda vacía es BA. «Sin repetir» esconde este error, y «Cuenta alrededor del cuadrado» lo saca a la luz.
questions:
  - ask: Con la regla «sin repetir», el último vértice fue A. ¿Qué probabilidad hay de que la siguiente jugada vaya hacia C?
    answer: Una entre tres. Si sale A se vuelve a tirar, y B, C y D son igual de probables.
  - ask: ¿Qué pasa en el cuadrado si solo se permite el avance 0?
    answer: El punto tiene que usar siempre su primer vértice, así que se acerca cada vez más a esa esquina.
  - ask: ¿Qué regla del cuadrado dibuja la imagen reflejada de la que prohíbe el avance 1?
    answer: La que prohíbe el avance 3. Un espejo intercambia los sentidos horario y antihorario, y por tanto los dos vecinos.
  - ask: Con la regla «sin repetir», ¿cuál de las celdas ABBA, ABAB y CDAA recibe puntos?
    answer: Solo ABAB. Una letra puede volver, siempre que no vaya justo detrás de sí misma.
worksheet:
  - ask: En el cuadrado, el 1 es A, el 2 es B, el 3 es C y el 4 es D. La regla es «sin repetir». En el dado sale 1, 1, 3, 2, 2, 2, 4, 1. Escribe las jugadas. ¿Cuántas tiradas se rechazan?
    answer: Las jugadas son A, C, B, D, A. Se rechazan tres tiradas.
  - task: empty-cells
    given: forbid=3&level=2
  - task: empty-cells
    given: forbid=2&level=3&begun=1
  - task: find-rule
    given: forbidden=0,1
  - ask: En un pentágono, cada uno de los cinco avances está permitido o prohibido, y al menos uno debe estar permitido. ¿Cuántas reglas hay? ¿Cuántas prohíben el avance 0?
    answer: 2 × 2 × 2 × 2 × 2 − 1 = 31 reglas. Con el avance 0 prohibido, los otros cuatro dan 2 × 2 × 2 × 2 − 1 = 15.
