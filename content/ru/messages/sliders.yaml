corners: n, число углов
cornersReading: <i>n</i> = {n, plural, one {# угол} few {# угла} many {# углов} other {# угла}}
level: Уровень
levelReading: Ячейки уровня {level, number}
rollsBack: Какой бросок с конца
rollsBackReading: >-
  Цвет по {back, select, 1 {последнему броску} 2 {предпоследнему броску} other {{back, number}-му
  броску с конца}}
r: r, оставшаяся доля
rReading: <i>r</i> = {r}
rSpoken: '{r}: {shares}'
rMixed: <i>r</i> разные
rRange: от {least} до {most}
board: Поле
game: Игра
newRolls: Новые броски
firstRoll: Первый бросок — {vertex}.
