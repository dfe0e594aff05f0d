- id: vertex
  term: Вершина
  definition: Место, к которому может прыгать точка. Обычно это угол поля.
  lesson: roll-the-die
  step: backward
- id: board
  term: Поле
  definition: Фигура, на которой идёт игра, например треугольник, вместе со всем, что у неё внутри.
  lesson: roll-the-die
  step: roll
- id: chaos-game
  term: Игра хаоса
  definition: Выберите случайную вершину, прыгните к ней на часть пути, поставьте там точку и повторите всё снова.
  lesson: roll-the-die
  step: name
- id: sierpinski-triangle
  term: Треугольник Серпинского
  definition: Фигура, составленная из трёх своих копий, уменьшенных вдвое, — по одной в каждом углу треугольника. Ударение в фамилии падает на второй слог.
  lesson: roll-the-die
  step: name
- id: fractal
  term: Фрактал
  definition: Фигура, у которой при любом увеличении видны всё новые детали. Многие фракталы составлены из своих уменьшенных копий.
  lesson: roll-the-die
  step: name
- id: stray
  term: Шальная точка
  definition: Одна из первых точек игры, поставленная, пока игра ещё не приблизилась к узору.
  lesson: roll-the-die
  step: strays
- id: copy
  term: Копия
  definition: Всё поле или рисунок на нём, взятые на новом месте и в новом размере. Копия может быть ещё и повёрнута, отражена, растянута или скошена. Прыжок на полпути создаёт у своей вершины копию, уменьшенную вдвое.
  lesson: why-the-holes
  step: cloud
- id: density-map
  term: Отображение плотности
  definition: Берём целое облако точек и делаем все возможные ходы сразу. Так видно, насколько густо лежат точки через один бросок и где их нет совсем.
  lesson: why-the-holes
  step: density-map
- id: attractor
  term: Аттрактор
  definition: Фигура, к которой приближается игра, если её ходы сжимают поле. От места старта она не зависит. При некоторых правилах она зависит от первых бросков.
  lesson: why-the-holes
  step: any-shape
- id: contraction
  term: Сжатие
  definition: Ход, при котором каждое расстояние умножается не больше чем на некоторое постоянное число, меньшее 1.
  lesson: why-the-holes
  step: any-shape
- id: self-similar
  term: Самоподобная фигура
  definition: Фигура, составленная из своих уменьшенных копий.
  lesson: color-by-vertex
  step: one-color
- id: cell
  term: Ячейка
  definition: Копия поля, копия копии и так далее. Её уровень — это число ходов, которыми она получена.
  lesson: color-by-vertex
  step: rolls-back
- id: address
  term: Адрес
  definition: Буквы, которые ведут к ячейке, — от самой большой ячейки к самой маленькой.
  lesson: color-by-vertex
  step: address
- id: heat-map
  term: Тепловая карта
  definition: Сетка, на которой цвет показывает, сколько точек попало в каждую клетку.
  lesson: square-vs-triangle
  step: heat-map
- id: rule
  term: Правило
  definition: Список ходов, запрещённых после тех или иных прежних ходов. Если выпал запрещённый ход, кубик бросают заново.
  lesson: forbidden-moves
  step: no-repeats
- id: restriction-set
  term: Множество запретов
  definition: Смещения, запрещённые правилом и перечисленные в фигурных скобках. Множество {0} запрещает одну и ту же вершину два раза подряд.
  lesson: forbidden-moves
  step: rule-ring
- id: offset
  term: Смещение
  definition: Число шагов против часовой стрелки от уже использованной вершины до той, которую выбрал кубик. Смещение 0 — это та же самая вершина.
  lesson: forbidden-moves
  step: offsets
- id: r
  term: r
  definition: Доля расстояния до вершины, которая остаётся после прыжка. Точка прыгает на 1 − r пути. При положительном r ширина каждой копии равна ширине поля, умноженной на r.
  lesson: step-size
  step: one-move
- id: dead-end
  term: Тупик
  definition: Ход, который разрешён правилом, но после которого игра непременно застрянет.
  lesson: longer-memory
  step: trap
- id: dimension
  term: Размерность
  definition: Показатель степени, который говорит, как быстро растёт число копий, когда они уменьшаются. Сплошной куб состоит из 8 копий вдвое меньшей ширины, а 2³ = 8, поэтому его размерность равна 3.
  lesson: dimension
  step: whole-powers
- id: map
  term: Отображение
  definition: Способ переместить все точки сразу. Наши отображения умеют сдвигать, растягивать, поворачивать, отражать и скашивать, но никогда не искривляют прямую.
  lesson: maps-and-ferns
  step: dot
- id: shear
  term: Скос
  definition: Одна сторона фигуры скользит вдоль самой себя, и квадрат наклоняется, как колода карт, которую толкнули сбоку.
  lesson: maps-and-ferns
  step: shear
- id: weight
  term: Вес
  definition: Число, которое говорит, как часто выпадает вершина или отображение. Вдвое больший вес — вдвое чаще.
  lesson: maps-and-ferns
  step: weights
- id: dna
  term: ДНК
  definition: Длинная молекула, в которой записаны гены живых существ и многих вирусов. Это цепь из звеньев четырёх видов, их обозначают A, C, G и T.
  lesson: dna-as-a-die
  step: by-hand
- id: bin
  term: Интервал
  definition: Одна из частей, на которые разбит числовой промежуток. Все числа одного интервала считаются одним и тем же броском.
  lesson: dna-as-a-die
  step: numbers
- id: logistic-map
  term: Логистическое отображение
  definition: Формула, которая переводит число x от 0 до 1 в 4x(1 − x). Если применять её снова и снова, то при большинстве начальных значений получаются числа, которые выглядят случайными, но не случайны. В отличие от отображений из урока 9, она складывает свой отрезок вдвое.
  lesson: dna-as-a-die
  step: numbers
