lesson: Lección {lesson, number}
lessonTitle: 'Lección {lesson, number}: {title}'
practiceSet: Tanda de práctica {seed}
practiceTask: '{task, number}. {idea}'
rulePuzzle: 'Adivina la regla: nivel {level}, reto {puzzle}'
turnPuzzle: 'Adivina el giro: nivel {level}, reto {puzzle}'
unknown: De otra versión del curso
