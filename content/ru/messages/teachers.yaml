title: Учителю
description: Как показывать курс, маршруты по нему, конспекты и рабочие листы ко всем урокам.
notesHeading: Конспекты и рабочие листы
notesLead: >-
  К каждому уроку даны цель, план по минутам, вероятные заблуждения, вопросы с ответами, рабочий
  лист и ответы к нему. Время указано по нашей оценке.
duration: '{minutes, number} мин'
presentLesson: Начать показ урока {lesson, number}
notesTitle: 'Урок {lesson, number}: учителю'
notesPrinting: Каждый лист занимает одну страницу. Выберите один, чтобы напечатать только его.
sheets: Листы
allSheets: Все три
notesSheet: Конспект
worksheetSheet: Рабочий лист
keySheet: Ответы
lessonHeading: 'Урок {lesson, number}: {title}'
aim: Цель.
minutes: Минуты
fromStep: Начало
activity: Работа класса
step: шаг {step, number}
beliefs: Что часто думают ученики
questions: Вопросы классу
