# A step
length: 'Lesson {lesson, number} · about {minutes, plural, one {# minute} other {# minutes}}'
place: Lesson {lesson, number} · step {step, number} of {steps, number}
nextStep: Next step
goDeeper: 'Go deeper: {title}'
takeaway: The takeaway
furtherPlace: Lesson {lesson, number} · further
nothingKept: This browser lets the page store nothing, so your answers will be gone after a reload.

# The end of a lesson
toEnding: To the ending
goOn: On to lesson {lesson, number}
goToPractice: On to Practice
goToSequences: Bring your own sequence
further: Go further
ended: That was lesson {lesson, number}
previous: 'Previous: lesson {lesson, number}'
next: 'Next: lesson {lesson, number}'
wasLast: That was the last lesson
allLessons: All lessons
notTranslated: This lesson has not been translated yet, so it is in English.
