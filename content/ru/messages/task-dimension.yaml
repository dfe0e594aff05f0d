madeOf: >-
  Этот {shape, select, line {отрезок} square {квадрат} other {рисунок}} составлен из {copies,
  plural, one {# своей копии} few {# своих копий} many {# своих копий} other {# своих копий}},
  каждая в 1/{k, number} его ширины.
countCopies: Сосчитайте, сколько в этом рисунке его копий в 1/{k, number} ширины.
whichWhole: Какова его размерность?
whichDecimal: Найдите его размерность с точностью до сотых.
scene: >-
  {shape, select, triangle {Треугольник Серпинского, по копии в каждом углу.} line {Отрезок идёт из
  угла в угол сетки {k, number} на {k, number}. В каждой клетке на его пути лежит копия.} square
  {Заполненный квадрат разрезан на клетки, {k, number} на {k, number}. В каждой клетке лежит копия.}
  other {Квадрат разрезан на клетки, {k, number} на {k, number}. {gaps, plural, one {# клетка пуста}
  few {# клетки пусты} many {# клеток пусты} other {# клетки пусты}}, а в каждой из остальных лежит
  копия.}}
label: Размерность
hint: В какую степень нужно возвести {k, number}, чтобы получить {copies, number}?
huntHint: Попробуйте какой-нибудь показатель и посмотрите, мало выйдет или много.
reason: >-
  {isExact, select, true {{k, number} в степени {d} равно {copies, number}, поэтому размерность
  равна {d}.} other {{k, number} в степени {d} почти точно равно {copies, number}, поэтому
  размерность — примерно {d}.}}
power: '{k, number} в степени {d} даёт {result}.'
hugePower: Такой показатель слишком уж велик.
against: >-
  Это {isHigh, select, true {больше} other {меньше}}, чем {copies, plural, one {# копия} few {#
  копии} many {# копий} other {# копии}}.
veryClose: Уже очень близко, так что уточните второй знак после запятой.
againstCount: Это {isHigh, select, true {больше} other {меньше}} числа копий.
divided: >-
  Это {copies, number}, делённое на {k, number}. А размерность — показатель: {k, number} в какой
  степени даёт {copies, number}?
countedGaps: Это было бы верно, если бы копия лежала в каждой клетке. Пустая клетка не считается.
copies: '{copies, plural, one {# копия} few {# копии} many {# копий} other {# копии}}'
farMore: намного больше
