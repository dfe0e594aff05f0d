beforeGuess: Для начала хороша любая догадка.
afterGuess: Прогноз принят. Следующий шаг его проверит.
hands: 'Голоса: {choice}'
oneHandLess: 'На один голос меньше: {choice}'
oneHandMore: 'На один голос больше: {choice}'
clearHands: Обнулить
youGuessed: 'Ваш прогноз: «{choice}».'
