title: Практика
lead: >-
  Десять заданий о новых играх, от лёгких к трудным. В последнем вы предскажете по правилу весь
  рисунок.
setName: Вариант {set}
instead: Вместо него открыт вариант {set}.
newSet: Новый вариант
copyLink: Копировать ссылку
withKey: Печатать с ответами
sheetTitle: 'Практика: вариант {set}'
keyTitle: 'Практика: ответы к варианту {set}'
tasks: Задания этого варианта
taskNumber: '{number, number}'
place: Задание {number, number} из {count, number}
skip: Пропустить без проверки
nextTask: Следующее задание
toSummary: Посмотреть итоги
jump: Прыгнуть при любом r
backward: Проделать прыжок задом наперёд
copies: Расставить копии
rolls: Привести точку в ячейку
findCopies: Найти копии в рисунке
touching: Добиться касания копий
emptyCells: Найти, что опустеет из-за правила
dimension: Вычислить размерность
findRule: Узнать правило по рисунку
wholePicture: Предсказать весь рисунок
summary: Итоги
rightSoFar: 'Верно решено: {right, number} из {count, number}.'
have: Это вы умеете без помощи
missed: Это стоит повторить
untried: За это вы ещё не брались
stepLink: 'Урок {lesson, number}: {title}'
goToTask: К заданию {number, number}
tenMore: Ещё десять
myWork: Посмотреть в разделе «Моя работа»
