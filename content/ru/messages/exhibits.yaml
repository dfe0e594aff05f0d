polygonTitle: >-
  {n, select, 3 {Треугольник} 4 {Квадрат} 5 {Пятиугольник} 6 {Шестиугольник} 7 {Семиугольник} 8
  {Восьмиугольник} other {{n, number}-угольник}}, {details, select, rule {запрет {forbidden}} r
  {r = {r}} other {запрет {forbidden}, r = {r}}}
settingsFrom: 'Настройки: {name}'
authorAndSettings: '{author}; настройки: {name}'
ruleOfThumbFrom: 'Приближённая формула: {name}'
