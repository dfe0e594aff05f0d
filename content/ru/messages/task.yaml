check: Проверить
hint: Подсказка
showMe: Решение
another: Ещё
isAnother: Новое задание, не то, что в тексте.
inWords: Словами
right: Верно.
wrong: Пока нет.
hintLead: 'Подсказка:'
noAnswer: Сначала дайте ответ, а потом проверьте его.
soFar: 'Пока ответ такой: {answer}.'
noSuchTask: С такими данными задание этого вида не составить.
vertexAt: Координаты вершины {vertex} — {at}.
