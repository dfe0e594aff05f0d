print: Imprimir
allForTeachers: Todo para docentes
name: Nombre
date: Fecha

worksheet: 'Lección {lesson, number}: ficha'
answerKey: 'Lección {lesson, number}: soluciones'
drawing: Un {n, select, 3 {triángulo} 4 {cuadrado} 5 {pentágono} other {hexágono}} con sus celdas de nivel {level, number}{isShaded, select, true {, con sombreado en {shaded}} other {}}
graph: Papel cuadriculado, numerado de 0 a {size, number} en los dos ejes

boardTitle: Un tablero para imprimir
boardDescription: Un tablero para jugar a mano al juego del caos, con un dado y una regla.
boardPrinting: Una página. Imprime todas las copias a la misma escala, para poder apilar las hojas.
boardHeading: Tres esquinas y un dado
placeDot: Marca con lápiz un punto en cualquier lugar del triángulo.
rollAndJump: Tira el dado para elegir una esquina. Marca un punto nuevo a mitad de camino entre tu último punto y esa esquina.
repeat: Hazlo 15 veces. Marca los 5 primeros puntos nuevos suavemente con lápiz, y los 10 últimos, con tinta.
stackSheets: Borra los puntos hechos con lápiz. Luego apila tu hoja con las demás y míralas a contraluz.
faces: '{first, number} o {second, number}'
yourRolls: 'Tus tiradas:'

rulersTitle: Reglas de punto medio
rulersDescription: Reglas para encontrar el punto medio sin hacer cuentas.
rulersPrinting: Una página con siete reglas. Imprímelas a la misma escala que el tablero.
rulersUse: Recorta una y pon su borde entre tu punto y la esquina. Deslízala hasta que los dos queden en el mismo número, uno a cada lado. La raya larga marca entonces justo la mitad.
ruler: Una regla numerada desde el centro hacia los dos lados
halfway: mitad

answerAtEnd: Inténtalo primero. La idea clave de este paso está impresa al final.
answers: Lo que muestran los ejercicios
