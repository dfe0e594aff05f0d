description: Tira un dado, mueve un punto a mitad de camino hacia una esquina y repite. Un curso breve sobre lo que pasa después, y por qué.
heading: ¿Puede el puro azar hacer un dibujo?
start: Empezar la lección 1
resume: Continuar
resumeLesson: Continuar la lección {lesson}
lessons: Las lecciones
lessonLength: Lección {lesson, number} · {minutes, plural, one {# minuto} other {# minutos}}
part: Parte {number, number}
tasksRight: '{right, number} de {count, plural, one {# ejercicio} other {# ejercicios}} bien'

afterLessons: Por tu cuenta
practice: Práctica
practiceSummary: Diez ejercicios sobre juegos que no se plantean en ninguna lección. ¿Sabrías decir qué van a dibujar?
sequences: Secuencias
sequencesSummary: Usa como dado un fragmento de ADN, una columna de números o cualquier texto, y descubre sus hábitos.
myWork: Mi trabajo
myWorkSummary: Mira cómo te fue en cada ejercicio. Imprime tu registro o llévatelo.
predictionsMade: '{count, plural, one {# predicción hecha} other {# predicciones hechas}}'
puzzlesSolved: '{count, plural, one {# reto resuelto} other {# retos resueltos}}'
