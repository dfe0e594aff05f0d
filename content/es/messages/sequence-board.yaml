pointer: La celda señalada
