move: Mover la transformación {map} con las flechas del teclado
turn: Girar la transformación {map} con las flechas del teclado
stretch: Estirar la transformación {map} por su {place, select, topLeft {esquina superior izquierda} topRight {esquina superior derecha} bottomLeft {esquina inferior izquierda} bottomRight {esquina inferior derecha} top {lado superior} bottom {lado inferior} left {lado izquierdo} other {lado derecho}}, con las flechas del teclado
shear: Cizallar la transformación {map} por su {place, select, top {lado superior} bottom {lado inferior} left {lado izquierdo} other {lado derecho}}, con las flechas del teclado
