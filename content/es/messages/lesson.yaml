length: 'Lección {lesson, number} · {minutes, plural, one {cerca de # minuto} other {unos # minutos}}'
place: Lección {lesson, number} · paso {step, number} de {steps, number}
nextStep: Paso siguiente
goDeeper: 'Profundiza: {title}'
takeaway: La idea clave
furtherPlace: Lección {lesson, number} · para saber más
nothingKept: Este navegador no deja que la página guarde nada, así que tus respuestas se perderán al recargarla.

toEnding: Ir al final
goOn: Ir a la lección {lesson, number}
goToPractice: Ir a Práctica
goToSequences: Trae tu propia secuencia
further: Para saber más
ended: Fin de la lección {lesson, number}
previous: 'Anterior: lección {lesson, number}'
next: 'Siguiente: lección {lesson, number}'
wasLast: Esta era la última lección
allLessons: Todas las lecciones
notTranslated: Esta lección aún no se ha traducido, así que está en inglés.
