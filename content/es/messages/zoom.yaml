zoomIn: Acercar
zoomOut: Alejar
fit: Ajustar
view: La vista. Las flechas del teclado la desplazan, más y menos la acercan y la alejan, y 0 la ajusta al dibujo.
