level: Уровень
levelOption: Уровень {level, number}
newPuzzle: Новая головоломка
copyLink: Копировать ссылку
puzzle: Головоломка {puzzle}
target: Нужный рисунок
guess: Ваша догадка
targetDescription: Нужный рисунок. {picture}
guessDescription: >-
  Ваша догадка — {n, select, 3 {треугольник} 4 {квадрат} 5 {пятиугольник} 6 {шестиугольник} 7
  {семиугольник} other {восьмиугольник}} с r = {r}.
firstClue: Треугольник или квадрат, r = 0,5.
secondClue: Пять или шесть углов, r = 0,5.
thirdClue: От четырёх до восьми углов, r меньше 0,5.
cornersHint: У поля {n, plural, one {# угол} few {# угла} many {# углов} other {# угла}}.
rHint: Здесь r равно {r}.
countHint: Правило запрещает {offsets, plural, one {# смещение} few {# смещения} many {# смещений} other {# смещения}}.
reachesCornersHint: Точки доходят до углов, значит, смещение 0 разрешено.
missesCornersHint: Точки не доходят ни до одного угла, значит, смещение 0 запрещено.
offsetHint: Смещение {offset, number} запрещено.
