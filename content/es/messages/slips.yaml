other: Cometió un error que no es de los típicos.
fromStart: Midió desde el inicio, no desde el último punto.
rForJump: Confundió r, la fracción que queda, con la fracción que salta el punto.
tooFewJumps: Se detuvo demasiado pronto.
forward: Hizo el salto hacia delante, no hacia atrás.
reversed: Tomó las tiradas, o las letras de una dirección, en el orden contrario.
clockwise: Contó en sentido horario, no antihorario.
noCopies: Olvidó que cada copia lleva consigo los huecos.
onVertex: Centró las copias en los vértices.
missedTurn: No vio que una copia está girada.
missedFlip: No vio que una copia está reflejada.
missedShear: No vio que una copia está inclinada.
widthForArea: Se guio por el ancho, no por el área.
divided: Dividió cuando hacía falta una potencia.
miscounted: Contó lo que no era.
mirror: Hizo la imagen reflejada.
allowedForForbidden: Prohibió justo los avances que están permitidos.
shifted: Deslizó los puntos juntos, no cada uno hacia el vértice.
complement: Sombreó justo los lugares que debían quedar sin sombrear.
pointingDown: Sombreó solo los triángulos que apuntan hacia abajo.
patternOnce: Olvidó que el patrón vuelve a empezar tras su última tirada.
tookTurns: Hizo que los vértices se turnaran, y así solo se llega a unas pocas celdas.
addedChances: Sumó dos probabilidades que había que multiplicar.
fairDie: Respondió como si el dado fuera equilibrado.
lastRollOnly: Usó solo la probabilidad de la última tirada.
shortDie: Programó un dado en el que nunca sale el último vértice.
negativeRemainder: Dejó que un resto fuera negativo, así que la regla solo se cumplía a veces.
lastNotKept: Comparó cada tirada con un «last» que nunca cambiaba.
newX: Calculó la nueva y a partir de la nueva x.
leftBare: Dejó una parte de la figura sin cubrir.
stuckOut: Dejó que una copia sobresaliera de la figura.
unknown: Cometió un error que en un registro figura como «{name}».
