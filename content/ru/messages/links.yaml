magnification: Увеличение должно быть не меньше {least}.
facesSpread: Заданные грани разбросаны слишком широко.
numberTooLarge: Одно из чисел получилось бы слишком большим. Предел — {limit, number}.
ruleLeftOut: Правило пропущено. {reason}
doubtfulComma: 'Ключ {key}: {doubt} Запятая прочитана как десятичная.'
fewCorners: >-
  У многоугольника должно быть не меньше {least, plural, one {# угла} few {# углов} many {# углов}
  other {# углов}}.
oneForEach: >-
  Нужно {n, plural, one {# значение} few {# значения} many {# значений} other {# значения}}, по
  одному на вершину, а дано {found, number}.
mapLength: >-
  У отображения {map} {found, plural, one {# число} few {# числа} many {# чисел} other {# числа}}, а
  ожидалось {expected, number}.
badFrame: Нужны левая, нижняя, правая и верхняя границы области ненулевой площади.
