unclosedBracket: Одна скобка не закрыта. Возможно, текст обрезан.
noShift: Для матрицы в строке {line} не найден сдвиг, поэтому его нет.
changedVariable: >-
  Строка {line} использует только что изменённую переменную. Программа выполняет уравнения по
  очереди и берёт новое значение, а отображение выполняет оба сразу и берёт старое.
negativeWeight: Есть отрицательный вес, поэтому веса назначены по площади.
negativeFractintWeight: >-
  Есть отрицательный вес, поэтому каждое отображение получило ту вероятность, которую даёт ему
  Fractint.
zeroWeights: Все веса нулевые, поэтому они назначены по площади.
runningTotals: Веса возрастают до 1, поэтому прочитаны как накопленные суммы.
proportions: Сумма весов равна {total}, а не 1, поэтому учитываются их отношения.
guessedWeights: За веса приняты числа из строки {line}, дающие в сумме 1.
weightsFromConditions: Веса получены из условий для случайного числа от 0 до {most, number}.
skippedStray: 'Пропущено как не входящее ни в одно отображение: {numbers}.'
skippedComment: 'Пропущено как часть комментария: {numbers}.'
skippedNumbering: 'Пропущено как нумерация отображений: {numbers}.'
skippedColumn: 'Пропущено как столбец, не относящийся к отображению: {numbers}.'
skippedTotals: 'Пропущено как строка итогов: {numbers}.'
skippedOutsideEntries: 'Пропущено как не входящее ни в одну запись: {numbers}.'
skippedRivalWeights: 'Пропущено как несколько противоречащих друг другу списков весов: {numbers}.'
skippedUnmatchedWeights: >-
  Пропущено как веса, не подходящие к {maps, plural, one {# отображению} few {# отображениям} many
  {# отображениям} other {# отображениям}}: {numbers}.
skippedKeys: 'Пропущено, потому что ключ неизвестен, повторён или отменён другим: {numbers}.'
onLine: '{numbers} в строке {line}'
onLineFromColumn: '{numbers} в строке {line}, с позиции {column}'
moreOnLine: и ещё {count, number} в строке {line}
moreOnLines: и ещё {count, number} в строках {first}–{last}
moreNumbers: ещё {count, number}
moreKeys: другие
