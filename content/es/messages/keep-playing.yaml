openLastFigure: Abrir la última figura en el {page, select, playground {laboratorio} other {editor}}
