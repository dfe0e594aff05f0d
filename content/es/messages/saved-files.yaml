notOurs: Este archivo JSON no se guardó con El juego del caos.
cutShort: 'Este archivo está incompleto: termina antes de que se cierre su JSON.'
badJson: 'Este archivo está dañado: su JSON falla en la línea {line}, columna {column}.'
newerVersion: Este archivo es de una versión más reciente del curso (formato {version}). Para actualizar, cierra todas las pestañas de este sitio y vuelve a abrirlo.
missingKey: 'Este archivo está dañado: le falta «{key}».'
badValue: 'Este archivo está dañado: el valor de «{key}» es {text}.'
wantedVersion: Debería ser {version, number}.
wantedPage: Debería ser «playground» o «editor».
wantedSettings: Deberían ser claves y valores entre llaves.
