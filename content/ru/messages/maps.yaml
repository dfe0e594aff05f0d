stretching: >-
  {count, plural, =1 {Отображение {maps}} one {{isNamed, select, true {Отображения {maps}} other
  {{count, plural, one {# отображение} few {# отображения} many {# отображений} other {#
  отображения}}}}} few {{isNamed, select, true {Отображения {maps}} other {{count, plural, one {#
  отображение} few {# отображения} many {# отображений} other {# отображения}}}}} many {{isNamed,
  select, true {Отображения {maps}} other {{count, plural, one {# отображение} few {# отображения}
  many {# отображений} other {# отображения}}}}} other {{isNamed, select, true {Отображения {maps}}
  other {{count, plural, one {# отображение} few {# отображения} many {# отображений} other {#
  отображения}}}}}} {count, plural, one {сокращает} few {сокращают} many {сокращают} other
  {сокращают}} не все расстояния.
toPoint: '{map} сжимает рамку в точку.'
toLine: '{map} сплющивает рамку в отрезок.'
shape: >-
  Копия {map} имеет {width} ширины и {height} высоты рамки{isTurned, select, true {, повёрнута на
  {degrees}°} other {}}{isFlipped, select, true {, отражена} other {}}{isSheared, select, true {,
  скошена} other {}}.
corner: Левый нижний угол рамки переходит в {point}.
system: >-
  Рисунок системы из {count, plural, one {# отображения} few {# отображений} many {# отображений}
  other {# отображений}}. Каждое показано как копия рамки.
selectOthers: Выберите любое другое отображение, чтобы услышать его описание.
