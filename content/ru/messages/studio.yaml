undo: Отменить
redo: Вернуть
copyLink: Ссылка
nothingChanged: '{reason} Ничего не изменилось.'
dismissProblem: Продолжить без этого
playing: Идёт игра.
rolled: 'Выпало {face, number}: {vertex}'
viewInHole: Вы смотрите в дыру. Отдалите изображение или нажмите «Вписать».
dotCount: '{dots, plural, one {# точка} few {# точки} many {# точек} other {# точки}}.'
drawn: Нарисовано {share, number, percent}
dotsField: Точки
notShown: Не удалось показать эту игру. Ошибка наша, а ваша работа сохранена.
notShownBecause: Не удалось показать эту игру ({error}). Ошибка наша, а ваша работа сохранена.
undoLastChange: Отменить последнее изменение
tryAgain: Попробовать снова
