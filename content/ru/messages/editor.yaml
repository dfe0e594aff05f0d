title: Редактор
example: Пример
examples: Примеры
mayFlyFar: Игра всё равно идёт, но некоторые точки могут улетать далеко.
weights: Веса
byArea: По площади
equal: Равные
typed: Вручную
nothingToWeigh: Нет отображений, которым можно задать вес.
chance: '{map}: {chance, number, percent}'
chanceSpoken: '{map}: {chance, number, percent}, вес'
rule: Правило
methods: Способы рисования
drawBy: Способ
oneLongGame: Одна длинная игра
roundByRound: Все отображения рамки, раунд за раундом
freshMoves: >-
  {moves, plural, one {# новый ход} few {# новых хода} many {# новых ходов} other {# новых хода}} на
  каждую точку
round: Раунд
roundReading: Раунд {round, number}
threePoints: JSON «три точки»
fractint: Fractint .ifs
table: Отображения в CSV
