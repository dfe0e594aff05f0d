polygonTitle: >-
  {n, select, 3 {Triángulo} 4 {Cuadrado} 5 {Pentágono} 6 {Hexágono} 7 {Heptágono} 8 {Octágono} other {Polígono de {n, number} lados}}, {details, select, rule {prohibir {forbidden}} r {r = {r}} other {prohibir {forbidden}, r = {r}}}

settingsFrom: Ajustes de {name}
authorAndSettings: '{author}; ajustes de {name}'
ruleOfThumbFrom: Regla práctica de {name}
