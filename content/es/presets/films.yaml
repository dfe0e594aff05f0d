sea-star:
  title: Estrella de mar
  sentence: Solo gira el centro, y cinco brazos se enrollan y se desenrollan.
three-wheels:
  title: Tres ruedas
  sentence: Cada copia del triángulo de Sierpiński da una vuelta entera, y también cada copia que hay dentro de ella.
pinwheel:
  title: Molinete
  sentence: El cuadrado que nunca repite esquina, retorcido hacia un lado y luego hacia el otro.
fern-in-the-wind:
  title: Un helecho al viento
  sentence: Solo se inclina la copia más grande, unos pocos grados, y todas las hojas se mecen con ella.
dragon-grows:
  title: Crece un dragón
  sentence: Las dos mitades de un segmento giran y crecen hasta formar un dragón.
tree-opens:
  title: Se abre un árbol
  sentence: Dos ramas se abren desde un tronco, y cada ramita hace lo mismo.
