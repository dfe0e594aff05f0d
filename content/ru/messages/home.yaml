description: >-
  Бросьте кубик, передвиньте точку на полпути к углу и повторите. Короткий курс о том, что будет
  дальше и почему.
heading: Может ли чистый случай создать рисунок?
start: Начать урок 1
resume: Продолжить
resumeLesson: Продолжить урок {lesson}
lessons: Уроки
lessonLength: >-
  Урок {lesson, number} · {minutes, plural, one {# минута} few {# минуты} many {# минут} other {#
  минуты}}
part: Часть {number, number}
tasksRight: >-
  Верно: {right, number} из {count, plural, one {# задания} few {# заданий} many {# заданий} other
  {# заданий}}
afterLessons: Самостоятельно
practice: Практика
practiceSummary: Десять заданий об играх, которых не было в уроках. Сможете ли вы сказать, что они нарисуют?
sequences: Последовательности
sequencesSummary: Замените кубик на ДНК, столбец чисел или любой текст и узнайте их привычки.
myWork: Моя работа
myWorkSummary: Посмотрите, как вы справились с каждым заданием. Распечатайте отчёт или возьмите его с собой.
predictionsMade: >-
  {count, plural, one {Сделан # прогноз} few {Сделано # прогноза} many {Сделано # прогнозов} other
  {Сделано # прогноза}}
puzzlesSolved: >-
  {count, plural, one {Решена # головоломка} few {Решены # головоломки} many {Решено # головоломок}
  other {Решены # головоломки}}
