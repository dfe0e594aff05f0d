name: Игра хаоса
shortName: Игра хаоса
pageTitle: '{title} · Игра хаоса'
skip: Перейти к содержимому
menu: Меню
navigation: Сайт
lessons: Уроки
practice: Практика
playground: Песочница
editor: Редактор
gallery: Галерея
puzzles: Головоломки
teachers: Учителю
myWork: Моя работа
present: Показ
darkTheme: Тёмная тема
language: Язык
privacy: Без регистрации и слежки. Всё, что вы сохраняете, остаётся в этом браузере.
glossary: Словарь
credits: Источники
aboutTranslation: Этот перевод выполнен языковой моделью. Учителя, для которых русский язык родной, его ещё не проверяли.
preview: Первые прыжки точки в треугольнике, кубик и папоротник из точек.
pageNeedsScripts: Моделям нужен JavaScript. Текст можно читать и без него.
embedNeedsScripts: Этой модели нужен JavaScript.
sandboxNeeds: >-
  Если эта страница открыта во фрейме, в его атрибуте sandbox должны быть allow-scripts и
  allow-same-origin.
