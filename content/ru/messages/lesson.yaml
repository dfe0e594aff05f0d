length: >-
  Урок {lesson, number} · около {minutes, plural, one {# минуты} few {# минут} many {# минут} other
  {# минут}}
place: Урок {lesson, number} · шаг {step, number} из {steps, number}
nextStep: Следующий шаг
goDeeper: 'Подробнее: {title}'
takeaway: Вывод
furtherPlace: Урок {lesson, number} · дополнительно
nothingKept: |-
  Этот браузер не даёт странице ничего сохранять, поэтому после её обновления ваши ответы пропадут.
toEnding: К итогу
goOn: К уроку {lesson, number}
goToPractice: К практике
goToSequences: Взять свою последовательность
further: Дополнительно
ended: Это был урок {lesson, number}
previous: 'Назад: урок {lesson, number}'
next: 'Далее: урок {lesson, number}'
wasLast: Это был последний урок
allLessons: Все уроки
notTranslated: Этот урок ещё не переведён, поэтому он на английском.
