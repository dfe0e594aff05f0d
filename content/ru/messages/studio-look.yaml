title: Цвет и броски
color: Цвет
noColor: Без цвета
colorByMove: По {page, select, editor {отображению} other {вершине}}
density: Плотность
toneCurve: Шкала тонов
linear: Линейная
root: Квадратный корень
log: Логарифм
showWarmUp: Показать старт и разгонные точки
hiddenWarmUp: >-
  Когда они скрыты, точка делает {moves, plural, one {# ход} few {# хода} many {# ходов} other {#
  хода}}, прежде чем начнёт рисовать.
seed: Зерно
sameSeed: Одно и то же зерно даёт одни и те же броски.
