polygon: >-
  {n, select, 3 {Triángulo} 4 {Cuadrado} 5 {Pentágono} 6 {Hexágono} 7 {Heptágono} 8 {Octágono} other {Polígono de {n, number} lados}}
