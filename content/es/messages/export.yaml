tableHolds: El CSV guarda las transformaciones y sus probabilidades, pero no el marco, los colores ni la vista.
fractintHolds: Un archivo .ifs guarda las transformaciones y sus probabilidades, pero no el marco, los colores ni la vista.
tooManyForFractint: Fractint lee como máximo {limit, number} transformaciones, y este sistema tiene {count, number}. Usa CSV.
threePointsHolds: El JSON de tres puntos no guarda los pesos, los colores ni la vista.
ruleLeftOut: La regla no se incluye, así que el archivo da un dibujo distinto.
rescaled: El sistema se ajustó a la escala del cuadrado unidad.
outOfRange: Algunos puntos quedan fuera del intervalo de −1 a 2, así que el programa de David Eck rechazará este archivo.

dotsHeader: punto,tirada,x,y
