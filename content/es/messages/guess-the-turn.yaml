title: Adivina el giro
summary: Descubre qué vértices hacen girar el punto, y cuánto, primero en un dibujo y luego en una película.
task: Después de saltar, el punto puede girar en torno al vértice. Ganas con cualquier combinación de giros que dibuje lo mismo.
credit: La idea de este reto, y la de sus películas, es de Robert Devaney.

target: El dibujo que buscas
targetFilm: La película que buscas
guess: Tu intento
turnOf: Giro en {vertex}
degrees: '{degrees}°'
direction: '{isClockwise, select, true {horario} other {antihorario}}'

oneCorner: Gira una esquina.
someCorners: Giran dos esquinas, o las tres.
withCenter: El centro también es un vértice, y giran los cuatro. Para el giro del centro hay varias respuestas correctas.
oneInFilm: Una esquina gira cada vez más. ¿Cuánto ha girado al terminar la película?
someInFilm: Dos esquinas, o las tres, giran cada vez más. ¿Cuánto ha girado cada una al terminar la película?

verticesHint: '{count, plural, one {El giro está en {vertices}.} other {Los giros están en {vertices}.}}'
alikeHint: A, B y C giran lo mismo.
outlinesHint: Ahora los contornos muestran cómo está orientada cada copia del triángulo.
directionHint: '{vertex} gira en sentido {isClockwise, select, true {horario} other {antihorario}}.'
amountHint: El giro en {vertex} es de {degrees}°.

targetDescription: 'Lo que buscas: {copies}'
guessDescription: 'Tu intento: {copies}'
madeOfCopies: El dibujo tiene una copia pequeña de sí mismo en cada vértice. La parte de arriba del dibujo entero apunta a las 12 del reloj.
earlyInFilm: El dibujo tiene una copia pequeña de sí mismo en cada vértice. Al principio, la parte de arriba de cada una apunta a las 12 del reloj. A continuación se indica cómo quedan cuando ha pasado un doceavo de la película.
pointsTo: 'La parte de arriba de la copia {vertex} apunta a {hour, plural, one {la #} other {las #}}.'
pointsBetween: 'La parte de arriba de la copia {vertex} apunta entre {hour, plural, one {la #} other {las #}} y {next, plural, one {la #} other {las #}}.'
