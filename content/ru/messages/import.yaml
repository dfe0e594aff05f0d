whichOrder: В разных программах шесть чисел идут в разном порядке. Какой рисунок верный?
whichReading: Это можно прочесть двумя способами. Какой рисунок верный?
whichSystem: Похоже, в этом тексте несколько систем. Какая вам нужна?
whichEntry: Какая запись вам нужна?
link: Эта ссылка
savedGame: Сохранённая игра
asWritten: Как записано
order: >-
  {order, select, byRows {По строкам: a b e c d f} byColumns {По столбцам: a c b d e f} threePoints
  {Три точки} other {a b c d e f}}
weightFirst: >-
  Сначала вес, потом {order, select, byRows {по строкам: a b e c d f} byColumns {по столбцам: a c b
  d e f} threePoints {три точки} other {a b c d e f}}
inDegrees: r s θ φ e f, в градусах
inRadians: r s θ φ e f, в радианах
bothAtOnce: Оба сразу
oneAfterTheOther: По очереди
titledSystem: '{title} (строка {line})'
untitledSystem: Со строки {line}
allMaps: >-
  Все вместе: {count, plural, one {# отображение} few {# отображения} many {# отображений} other {#
  отображения}}
readingOfSystem: '{system}. {reading}'
