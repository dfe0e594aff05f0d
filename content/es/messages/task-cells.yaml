notLetters: '{text} contiene caracteres distintos de las letras de la A a la {last}.'
copiesTouch: En este tablero, el salto está ajustado para que las copias se toquen sin superponerse.
cornerAt: >-
  {vertex} está {side, select, 0 {a la derecha} 1 {arriba a la derecha} 2 {arriba} 3 {arriba a la izquierda} 4 {a la izquierda} 5 {abajo a la izquierda} 6 {abajo} other {abajo a la derecha}}.
inPart: >-
  {isFirst, select, true {En el tablero, la celda está} other {Dentro de ella, está}} en la parte {side, select, 0 {derecha} 1 {superior derecha} 2 {superior} 3 {superior izquierda} 4 {izquierda} 5 {inferior izquierda} 6 {inferior} other {inferior derecha}}.
