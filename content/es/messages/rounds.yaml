copies: >-
  {copies, plural, =1 {{shape, select, cloud {Una nube} square {Un cuadrado} ring {Un anillo} other {Un garabato}}.} other {# copias {shape, select, cloud {de la nube} square {del cuadrado} ring {del anillo} other {del garabato}}, cada una con 1/{times, number} del ancho.}}
next: Otra ronda
back: Atrás
reset: Reiniciar
round: Ronda {round, number}
