lastCrossedOut: >-
  Квадрат, в котором {dots, plural, one {# точка} few {# точки} many {# точек} other {# точки}}.
  Последняя использованная вершина зачёркнута.
anyMayComeFirst: Первой может быть любая вершина.
lace: >-
  Они образуют кружево: в каждом углу поля квадратный просвет, а повсюду — квадратные просветы всё
  мельче и мельче.
repeatsShaded: Рисунок без повторов. Ячейки с повтором в адресе закрашены, и точек в них нет.
openCells: >-
  Открыто: {open, number} из {cells, plural, one {# ячейки} few {# ячеек} many {# ячеек} other {#
  ячеек}} уровня {level, number}.
forbiddenOffsets: 'Запрещено: {offsets}.'
opposite: Напротив
oppositePicture: Квадрат с большой дырой посередине и дырами поменьше вокруг неё.
oneNeighbor: Одна соседняя
oneNeighborPicture: Кружево в форме вертушки.
bothNeighbors: Обе соседние
bothNeighborsPicture: Одна диагональ квадрата.
noRule: Без правила
noRulePicture: Шестиугольник, заполненный неравномерно.
noRepeats: Без повторов
noRepeatsPicture: Цветок с шестью острыми лепестками, который не доходит до углов шестиугольника.
allow: Только {offsets}
oddOffsetsPicture: Снежинка из разветвлённых веточек.
everyRule: Маленькие рисунки всех правил.
oneEnlarged: Увеличенный рисунок одного правила.
ruleCount: >-
  У {n, select, 3 {треугольника} 4 {квадрата} 5 {пятиугольника} other {шестиугольника}} {rules,
  plural, one {# правило} few {# правила} many {# правил} other {# правила}}.
clickAgain: Щёлкните ещё раз, чтобы увидеть все.
forbid: <verb>Запрет </verb>{offsets}
