crossedOut: Квадрат, в котором запрещённые вершины зачёркнуты.
anyMayComeFirst: Первой может быть любая вершина.
oneForbidden: 'Запрещено: {fromLast} (смещение 1 от {last}).'
twoForbidden: 'Запрещено: {fromLast} (смещение 1 от {last}) и {fromBefore} (смещение 3 от {before}).'
remembered: Сколько вершин помнить
memoryReading: >-
  {memory, select, 0 {Без правила} 1 {Без последней вершины} 2 {Без двух последних} other {Без трёх
  последних}}
ways: >-
  Есть {ways, plural, one {# способ} few {# способа} many {# способов} other {# способа}} сделать
  {moves, plural, one {# ход} few {# хода} many {# ходов} other {# хода}}.
rule: Правило
trapName: Только {fromLast}, затем {fromBefore}
underTrap: Квадрат с правилом «{name}». Запрещённые вершины зачёркнуты.
chooseAny: Для начала выберите любую вершину.
stuck: Ходов нет!
lastAllows: '{last} разрешает {fromLast}.'
bothAllow: '{last} разрешает {fromLast}, а предпоследняя вершина {before} разрешает {fromBefore}.'
moves: 'Ходы: {letters}'
noMoves: 'Ходы: пока нет'
moveLimit: >-
  Это предел — {most, plural, one {# ход} few {# хода} many {# ходов} other {# хода}}. Нажмите
  «Сброс», чтобы сыграть снова.
pairsForbidden: Таблица запрещает {crosses, number} из 16 пар смещений.
tableCount: >-
  У {n, select, 3 {треугольника} 4 {квадрата} other {пятиугольника}} {tables, plural, one {#
  таблица} few {# таблицы} many {# таблиц} other {# таблицы}}, где в каждой строке остаётся ход.
surpriseMe: Наугад
