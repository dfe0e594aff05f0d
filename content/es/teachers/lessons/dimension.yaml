aim: La clase descubre que la longitud de una costa depende de la regla. Encuentra la dimensión como el exponente que convierte una escala en un número de copias, y mide la de la costa contando casillas. Hacen falta potencias de exponente entero, pero no logaritmos.
timing:
  - minutes: 7
    step: coast
    what: Rodea Gran Bretaña con la regla larga. Cuenta la historia de Richardson, somete la gráfica a votación y reduce la regla a la mitad.
  - minutes: 6
    step: halve
    what: Predicen las tres cantidades antes de cada reducción. Escríbelas como potencias y resuelve el caso del cuadrado dividido en tercios. Es de esperar que dividan y digan 3.
  - minutes: 9
    step: hunt
    what: Proponen exponentes y los prueban con el deslizador o la calculadora. Hacen la alfombra en parejas; deja que digan la fórmula antes de que aparezca.
  - minutes: 8
    step: boxes
    what: Divide cada recuento de casillas entre el anterior, en el triángulo y en la costa. Busca a qué exponente hay que elevar 2 para obtener el crecimiento de la costa.
beliefs:
  - belief: Una costa tiene una longitud verdadera, que se encuentra midiendo con cuidado.
    reply: En «Una regla más corta», la longitud se duplica de la primera regla a la última, sin señales de estabilizarse. La longitud de una costa solo significa algo junto con su regla.
  - belief: Nueve copias de un tercio del ancho dan dimensión 9 ÷ 3 = 3.
    reply: 'Compruébalo como exponente: 3³ son 27 copias, es decir, un cubo. La barra bajo el dibujo muestra cuánto se pasa una potencia.'
  - belief: Una dimensión tiene que ser un número entero.
    reply: 'Esta dimensión dice cómo crece el número de casillas. En «Ahora cuenta casillas», más o menos se triplica: más que el doble de una línea y menos que el cuádruple de un cuadrado.'
  - belief: El triángulo de Sierpiński se ve, así que tiene algo de área.
    reply: Los puntos de la pantalla tienen tamaño, pero los puntos geométricos que representan, no. En «¿Por qué no medir el área?», cada ronda conserva tres cuartos, así que el área tiende a cero.
  - belief: La pendiente medida debería coincidir exactamente con la fórmula.
    reply: 'Una medición usa un número limitado de puntos y pocos tamaños de casilla: es una estimación. Cambia el número de puntos en «La dimensión como pendiente», y la pendiente varía.'
questions:
  - ask: Cuentas casillas cada vez más pequeñas en un dibujo de 1000 puntos. ¿Qué pasa al final con el recuento? ¿En qué se parece eso al mapa de una costa?
    answer: Se estabiliza en 1000, cuando cada punto tiene su casilla. Un mapa también tiene un detalle limitado, y por debajo de él su costa se mide como una línea.
  - ask: El triángulo de Sierpiński y el cuadrado «sin repetir» se ven distintos. ¿Por qué tienen la misma dimensión?
    answer: En ambos, cada reducción a la mitad triplica las celdas abiertas. La dimensión solo mide ese crecimiento, no dónde están las celdas.
  - ask: Dibujas el triángulo de Sierpiński al doble de tamaño. ¿Cambia su dimensión?
    answer: No. Sigue estando formado por tres copias de sí mismo, la mitad de anchas.
worksheet:
  - ask: Una regla de 100 km cabe 28 veces a lo largo de una costa, y una de 50 km, 70 veces. ¿Qué longitud da cada una? ¿Cuántas veces cabría la corta si la costa fuera recta y midiera lo que dice la primera?
    answer: 2800 km y 3500 km. En una costa recta cabría 56 veces, justo el doble.
  - task: dimension
    given: whole=1&k=4&copies=16&seed=2
  - task: dimension
    given: count=1&k=3&copies=5&seed=3
  - ask: Reduces las casillas a la mitad una y otra vez. En un dibujo cuentas 10, 40, 160. En otro, 20, 60, 180. Añade un número a cada lista. ¿Qué puedes decir de cada dimensión?
    answer: La primera sigue con 640. Se multiplica por 4, que es 2², así que su dimensión es 2. La segunda sigue con 540. Se triplica, así que su dimensión es aproximadamente 1,585.
  - ask: 'Una figura está hecha de 8 copias de sí misma, con ¼ de su ancho y sin superponerse. ¿Cuántas reducciones a la mitad dan ¼? ¿Cuántas duplicaciones dan 8? Calcula la dimensión: las duplicaciones por cada reducción.'
    answer: 2 reducciones y 3 duplicaciones. La dimensión es 1,5, y 4 elevado a 1,5 es 8.
