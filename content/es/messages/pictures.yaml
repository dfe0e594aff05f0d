stays: El punto nunca se mueve.
wanders: Las jugadas no encogen el tablero, así que el recorrido del punto depende de su inicio. {points, plural, =0 {Nunca llega a formar un dibujo.} =1 {Acaba en una sola posición.} other {Acaba dando vueltas por {points, plural, =2 {dos posiciones} =3 {tres posiciones} =4 {cuatro posiciones} =5 {cinco posiciones} =6 {seis posiciones} other {# posiciones}}.}}
fewPoints: El dibujo se reduce a solo {points, plural, =2 {dos puntos} =3 {tres puntos} =4 {cuatro puntos} =5 {cinco puntos} =6 {seis puntos} other {# puntos}}.
onePoint: El dibujo se reduce a un solo punto, {point}.
trapped: El punto queda atrapado en el vértice {vertex}, así que el dibujo es un solo punto.
notYetClosed: Tarde o temprano, la regla cierra para siempre algunas de estas jugadas. Estos puntos son de antes.
otherRolls: Otras tiradas pueden llevar a otro dibujo.
dimension: Dimensión {value}.
dimensionAtMost: 'Dimensión {value} como máximo: puede que las copias se superpongan.'
dimensionUnseen: Dimensión {value}, pero con este dado gran parte del dibujo queda demasiado tenue para verla.
noDots: No hay puntos.
shutsNamed: La regla cierra {count, plural, one {la celda} other {las celdas}} {addresses}.
shutsMany: La regla cierra {count, plural, one {# celda} many {# de celdas} other {# celdas}} de nivel {level, number}.
shutsNone: Ninguna de las celdas más grandes está cerrada.
noPicture: 'No hay dibujo: el punto se escapa o no puede moverse.'
