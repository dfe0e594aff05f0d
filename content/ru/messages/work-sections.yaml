lesson: Урок {lesson, number}
lessonTitle: 'Урок {lesson, number}: {title}'
practiceSet: Практика, вариант {seed}
practiceTask: '{task, number}. {idea}'
rulePuzzle: 'Угадайте правило: уровень {level}, головоломка {puzzle}'
turnPuzzle: 'Угадайте поворот: уровень {level}, головоломка {puzzle}'
unknown: Из другой версии курса
