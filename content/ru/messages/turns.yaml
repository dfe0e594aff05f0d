rolled: >-
  Выпало {face, number}: {jump, select, halfway {на полпути} all {прямо} other {на {share, number,
  percent} пути}} к {vertex}
rolledAgain: >-
  Вершина {forbidden} была запрещена. Затем {face, number}: {jump, select, halfway {на полпути} all
  {прямо} other {на {share, number, percent} пути}} к {vertex}
waiting: Точка ждёт броска.
jumpsSoFar: Пока {count, plural, one {# прыжок} few {# прыжка} many {# прыжков} other {# прыжка}}.
noRolls: Бросков ещё не было.
dotCount: '{count, plural, one {# точка} few {# точки} many {# точек} other {# точки}}.'
tooEarly: Судить об узоре пока рано.
playing: Идёт игра.
