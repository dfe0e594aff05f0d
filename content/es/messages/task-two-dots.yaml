whereBothLand: Los dos puntos saltan hacia {vertex}. Pon un círculo donde cae cada uno.
dotsAt: Un punto está en {one}, y el otro, en {other}.
hint: Ve punto por punto. Cada uno tiene su propia línea recta hasta {vertex}.
firstDot: Un punto cae en la mitad de su línea hasta {vertex}. El otro tiene su propia línea.
midpoints: Los dos puntos y {vertex} forman un triángulo. Caen en los puntos medios de dos de sus lados.
shifted: Moviste los dos puntos en paralelo. Pero cada uno va hacia {vertex} desde su lado.
notMidpoint: Mira el círculo marcado. Cada punto sigue su propia línea hacia {vertex} y se detiene en la mitad.
