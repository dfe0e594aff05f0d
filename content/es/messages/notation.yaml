quoted: «{text}»
notANumber: '{text} no es un número. Escríbelo así: 0,375; 3/8 o 37,5 %.'
notWhole: '{text} no es un número entero.'
tooLarge: '{text} es demasiado grande. El límite es {most}.'
tooSmall: '{text} es demasiado pequeño. El mínimo es {least}.'
twoReadings: '{text} podría significar {small} o {large}.'
notAnOption: '{text} no es ninguna de estas opciones: {options}.'
notARow: '{text} debería tener {length, number} números separados por comas.'
notAVertex: '{text} no es una letra de la A a la {last}.'
notARun: '{text} debe tener solo letras de la A a la {last}.'
notAFace: '{text} debería ser el número de una tirada, el signo de dos puntos y una cara.'
wrongLength: Necesita {least, plural, one {# valor} other {# valores}}, pero tiene {length, number}.
tooFew: Necesita al menos {least, plural, one {# valor} other {# valores}}.
tooMany: El límite es de {most, plural, one {# valor} many {# de valores} other {# valores}}.
notAnAllowedList: La lista necesita {n, number} cifras, cada una 1 (permitido) o 0 (prohibido), y no {text}.
leftOut: 'Se omitió {key}: {reason}'
linkTooLong: 'Este enlace no se leyó: el límite es de 64 KB.'
newerVersion: Esto es de una versión más reciente del curso (formato {version, number}), así que el dibujo puede no ser el previsto. Para actualizar, cierra todas las pestañas de este sitio y vuelve a abrirlo.
notSpelled: '{text} contiene caracteres distintos de las letras {letters}.'
