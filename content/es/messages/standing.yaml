atOnce: Bien a la primera
afterHelp: Bien con ayuda
shown: Solución vista
notYet: Aún no está bien
untried: Sin intentar
