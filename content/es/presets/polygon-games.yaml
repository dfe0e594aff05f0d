sierpinski-triangle:
  title: Triángulo de Sierpiński
pentaflake:
  title: Copo pentagonal
no-repeats:
  title: Cuadrado, sin repetir
hexagon-135:
  title: Hexágono, permitir {1, 3, 5}
carpet:
  title: Alfombra de Sierpiński
vicsek:
  title: Fractal de Vicsek
hexagon-snowflake:
  title: Hexágono con un copo de nieve de Koch
two-back:
  title: Cuadrado, mirando dos jugadas atrás
after-repeat-neighbors:
  title: Cuadrado, ningún vecino tras una repetición
after-repeat-opposite:
  title: Cuadrado, solo el opuesto tras una repetición
after-repeat-pentagon:
  title: Pentágono, ningún vecino tras una repetición
hexaflake:
  title: Copo hexagonal
flake-7:
  title: Copo heptagonal
flake-8:
  title: Copo octagonal
flake-9:
  title: Copo de 9 lados
flake-10:
  title: Copo de 10 lados
flake-11:
  title: Copo de 11 lados
flake-12:
  title: Copo de 12 lados
diagonal:
  title: Cuadrado, una diagonal
four-points:
  title: Cuadrado, ninguno de los tres últimos
dead-end:
  title: Cuadrado, una regla con un callejón sin salida
pentagon-flower:
  title: Pentágono, r = 3/(n + 3)
square-alive:
  title: Cuadrado, r = 3/(n + 3)
