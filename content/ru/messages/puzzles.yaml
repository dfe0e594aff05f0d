hint: Подсказка
match: 'Совпадение: {match, number, percent}'
solved: Решено! Рисунки совпали.
goal: Покройте этот рисунок его копиями. Он показан серым под вашими отображениями.
startOver: Начать заново
numbers: Числа
solvedLevel: '{level} · решено ✓'
