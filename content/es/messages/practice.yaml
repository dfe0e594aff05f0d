title: Práctica
lead: Diez ejercicios sobre juegos nuevos, de menor a mayor dificultad. En el último, predices un dibujo entero a partir de su regla.

setName: Tanda {set}
instead: En su lugar, aquí tienes la tanda {set}.
newSet: Otra tanda
copyLink: Copiar su enlace
withKey: Imprimir también las soluciones
sheetTitle: 'Práctica: tanda {set}'
keyTitle: 'Práctica: soluciones de la tanda {set}'

tasks: Los ejercicios de esta tanda
taskNumber: '{number, number}'
place: Ejercicio {number, number} de {count, number}
skip: Pasar sin comprobar
nextTask: Ejercicio siguiente
toSummary: Ver cómo te fue

jump: Saltar con cualquier r
backward: Deshacer un salto
copies: Colocar las copias
rolls: Guiar el punto a una celda
findCopies: Encontrar las copias de un dibujo
touching: Hacer que las copias se toquen
emptyCells: Ver qué celdas vacía una regla
dimension: Calcular una dimensión
findRule: Deducir una regla de su dibujo
wholePicture: Predecir un dibujo entero

summary: Cómo te fue
rightSoFar: Tienes bien {right, number} de los {count, number}.
have: Ideas que sabes usar sin ayuda
missed: Conviene repasar
untried: Aún sin intentar
stepLink: 'Lección {lesson, number}: {title}'
goToTask: Ir al ejercicio {number, number}
tenMore: Diez más
myWork: Verlo en Mi trabajo
