triangle-maps:
  title: Triángulo
  sentence: Tres cuadrados de la mitad de tamaño, uno encima de los otros dos.
flipped-triangle:
  title: Triángulo con una copia reflejada
  sentence: Las transformaciones del triángulo, con la de arriba reflejada cabeza abajo.
carpet-maps:
  title: Alfombra
  sentence: Ocho cuadrados de una cuadrícula de tres por tres, sin el del centro.
vicsek-maps:
  title: Cruz de Vicsek
  sentence: Cinco cuadrados de una cuadrícula de tres por tres, en forma de signo más.
koch:
  title: Curva de Koch
  sentence: Cuatro copias a un tercio del tamaño, dos de ellas giradas 60°.
levy:
  title: Curva C de Lévy
  sentence: Dos copias, giradas 45° en sentidos opuestos.
dragon:
  title: Dragón
  sentence: Dos copias, giradas 45° y 135°.
fern:
  title: Helecho de Barnsley
  sentence: Un tallo, dos hojitas y una copia grande que forma todo lo demás.
spiral:
  title: Espiral
  sentence: Una transformación encoge un poco y gira. La otra planta una copia pequeña en el borde.
tree:
  title: Árbol
  sentence: Una copia delgada para el tronco y tres para las ramas.
leaf:
  title: Hoja
  sentence: Una punta, dos lóbulos laterales y un centro estrecho.
whirlpool:
  title: Remolino
  sentence: Una copia grande girada en el centro y tres pequeñas alrededor.
frost:
  title: Estrella de escarcha
  sentence: Seis copias estrechas apuntan hacia fuera desde una pequeña.
tumble:
  title: Cuadrados que dan tumbos
  sentence: Tres cuadrados de la mitad de tamaño. Uno está girado, otro reflejado y otro como estaba.
pine:
  title: Pino
  sentence: Una copia alta para la copa, dos ramas caídas y un tronco.
