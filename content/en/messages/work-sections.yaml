# The headings and entries of a record, on My work and on the class page.
lesson: Lesson {lesson, number}
lessonTitle: 'Lesson {lesson, number}: {title}'
practiceSet: Practice set {seed}
# {idea} is the task’s title.
practiceTask: '{task, number}. {idea}'
rulePuzzle: 'Guess the rule: level {level}, puzzle {puzzle}'
turnPuzzle: 'Guess the turn: level {level}, puzzle {puzzle}'
unknown: From another version of the course
