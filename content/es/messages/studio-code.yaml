title: Este juego como programa
language: Lenguaje
turtle: Python turtle
matplotlib: Python matplotlib
sketch: p5.js
spreadsheet: Hoja de cálculo
program: El programa
copy: Copiar
save: Guardar
runTurtle: Guárdalo y ejecútalo con Python 3. La tortuga es lenta, así que dale un poco de tiempo.
runMatplotlib: Ejecútalo con Python 3 y matplotlib, o pégalo en un cuaderno (notebook).
runSketch: Pégalo en el editor de p5.js, en lugar de todo lo que haya, y ejecútalo.
runSpreadsheet: Cópialo, pégalo en A1 y rellena hacia abajo la fila {row, number} para tener tantos puntos como quieras. O guárdalo, ya con {dots, number} puntos. Después crea un gráfico de dispersión de las columnas B y C, desde la fila {row, number}. Las fórmulas usan nombres en inglés y punto decimal.
ownDice: El programa tira su propio dado y hace todo el dibujo de un solo color, así que sus puntos no son exactamente los de tu tablero.
oneLongGame: El programa juega una sola partida larga, aunque ahora tu tablero muestra muchas cortas.
noPicture: Este juego no tiene dibujo, así que no hay programa que mostrar. El mensaje que hay bajo el tablero explica por qué.
noSpreadsheet: Este juego es demasiado complejo para una fórmula corta. Estas hojas de cálculo solo siguen una regla si prohíbe únicamente avances desde el último vértice y todos los pesos son iguales. Elige Python o p5.js.
