colorsDoNotMix: >-
  Цвета не смешиваются: вся верхняя часть — цвета A, левая нижняя — цвета B, а правая нижняя — цвета
  C.
onePartInColor: Одна из трёх частей треугольника Серпинского выделена цветом.
partShown: Это точки, у которых последний бросок — {vertex}.
partMatches: При увеличении в 2 раза точки с последним броском {vertex} совпадают со всем рисунком.
lastRoll: Последний бросок
magnify: Увеличить в 2 раза
coloredBy: >-
  Треугольник Серпинского, раскрашенный по {back, select, 1 {последнему броску} 2 {предпоследнему
  броску} other {{back, number}-му броску с конца}}.
cellsOfOneColor: >-
  {cells, plural, one {# одноцветная ячейка} few {# одноцветные ячейки} many {# одноцветных ячеек}
  other {# одноцветные ячейки}}, каждая в 1/{times, number} ширины поля.
cellOutlined: Треугольник Серпинского, в котором обведены ячейка {address} и более крупные ячейки вокруг неё.
wayToCell: >-
  {level, select, 1 {Часть {a} всего поля.} 2 {Часть {a} всего поля, в ней часть {b}.} 3 {Часть {a}
  всего поля, в ней часть {b}, в ней часть {c}.} 4 {Часть {a} всего поля, в ней часть {b}, в ней
  часть {c}, в ней часть {d}.} other {Часть {a} всего поля, в ней часть {b}, в ней часть {c}, в ней
  часть {d}, в ней часть {e}.}}
pointer: Указатель
cellsOfDot: Ячейки уровня {level, number}. Обведены те, в которых лежит точка.
noAddress: Бросков ещё не было, поэтому нет и адреса.
rollsGiveCell: Выпало {rolls}, значит, точка в ячейке {address}.
emptyCellsMarked: Ячейки уровня {level, number}. Отмечены те, в которых ещё нет точек.
stillWaiting: >-
  {empty, plural, one {Пуста # ячейка} few {Пусты # ячейки} many {Пусты # ячеек} other {Пусты #
  ячейки}}. {cell} ждёт {level, plural, =1 {броска {rolls}} one {бросков {rolls} подряд} few
  {бросков {rolls} подряд} many {бросков {rolls} подряд} other {бросков {rolls} подряд}}.
allVisited: >-
  Точка есть в каждой из {cells, plural, one {# ячейки} few {# ячеек} many {# ячеек} other {#
  ячеек}}.
targetMarked: >-
  Ячейки уровня {level, number}. Мишень — ячейка {target}. Ваши ходы: {made, plural, =0 {пока нет}
  one {{moves}} few {{moves}} many {{moves}} other {{moves}}}.
bestPossible: 'Возможный минимум: {best, plural, one {# ход} few {# хода} many {# ходов} other {# хода}}'
chooseVertex: Выберите вершину, к которой прыгнуть.
movesMade: Вы сделали {made, plural, one {# ход} few {# хода} many {# ходов} other {# хода}}.
onEdge: >-
  {made, plural, one {# ход} few {# хода} many {# ходов} other {# хода}}. Точка на границе мишени, а
  это не считается.
inside: Попадание за {made, plural, one {# ход} few {# хода} many {# ходов} other {# хода}}.
unbeatable: Лучше не сыграет никто!
tryFewer: А сможете за {best, number}?
dotInCell: Точка в ячейке {address} или на её границе.
bestNextMove: Адрес мишени — {target}. Один из лучших ходов сейчас — {vertex}.
outOfMoves: >-
  Предел — {most, plural, one {# ход} few {# хода} many {# ходов} other {# хода}}. Нажмите «Назад»
  или «Сброс».
hint: Подсказка
newTarget: Новая мишень
