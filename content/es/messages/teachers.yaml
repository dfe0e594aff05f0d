title: Para docentes
description: Cómo presentar el curso, itinerarios para recorrerlo, y notas y fichas de cada lección.
notesHeading: Notas y fichas
notesLead: Cada lección tiene su objetivo, sus tiempos, las ideas previas más probables, preguntas con respuesta, una ficha y sus soluciones. Los tiempos son estimaciones nuestras.
duration: '{minutes, number} min'
presentLesson: Presentar la lección {lesson, number}

notesTitle: Lección {lesson, number} para docentes
notesPrinting: Cada hoja ocupa una página. Elige una para imprimirla por separado.
sheets: Hojas
allSheets: Las tres
notesSheet: Notas
worksheetSheet: Ficha
keySheet: Soluciones
lessonHeading: 'Lección {lesson, number}: {title}'
aim: Objetivo.
minutes: Minutos
fromStep: Desde
activity: La clase
step: paso {step, number}
beliefs: Lo que suele creer la clase
questions: Preguntas para plantear
