roll: Бросить кубик
back: Назад
reset: Сброс
add: +{amount, number}
tally: >-
  {unit, select, roll {{count, plural, one {# бросок} few {# броска} many {# бросков} other {#
  броска}}} other {{count, plural, one {# точка} few {# точки} many {# точек} other {# точки}}}}
play: Пуск
pause: Пауза
speed: Скорость
rollsPerSecond: '{speed, plural, one {# бросок} few {# броска} many {# бросков} other {# броска}} в секунду'
rolls: Броски
address: Адрес
forbidden: (запрещено)
faces: Что выпало на вашем кубике
face: '{face, number}: к вершине {vertex}'
jumpToward: Прыгнуть к {vertex}
