magnification: La ampliación debe ser al menos de {least}.
facesSpread: Las caras indicadas están demasiado dispersas.
numberTooLarge: Un número resultaría demasiado grande. El límite es {limit, number}.
ruleLeftOut: 'Se omitió la regla: {reason}'
doubtfulComma: En {key}, {doubt} La coma se leyó como coma decimal.
fewCorners: Un polígono necesita al menos {least, number} esquinas.
oneForEach: Necesita {n, number} valores, uno por vértice, pero tiene {found, number}.
mapLength: La transformación {map} tiene {found, plural, one {# número} other {# números}}, y se esperaban {expected, number}.
badFrame: Debe indicar los límites izquierdo, inferior, derecho y superior, y encerrar un área mayor que cero.
