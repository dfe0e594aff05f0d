title: El trabajo de una clase
description: Abre los registros que entregan tus estudiantes, mira qué ejercicios fallaron y guarda una tabla de calificaciones.
lead: Pide a cada estudiante un archivo o un enlace de <a>Mi trabajo</a>.
privacy: Nada sale de este navegador y nada se guarda. Si cierras o recargas la página, los registros desaparecen de ella.
forgery: Cada estudiante crea su registro en su propio equipo, así que se puede falsificar. Úsalo para planificar tus clases, no como prueba.

noneLoaded: Aún no hay registros.
opening: Abriendo los archivos…
loaded: Hay {records, plural, one {# registro abierto} other {# registros abiertos}}.
removeAll: Quitar todos
undo: Recuperar lo quitado
pastedLink: Enlace pegado {link, number}
linkInFile: '{file}, enlace {link, number}'

show: Mostrar
allBegun: Todo lo que alguien ha empezado
setsLeftOut: >-
  {sets, plural, one {Hay otra tanda de práctica que no está en esta vista ni en su CSV. Elígela en «Mostrar».} other {Hay otras # tandas de práctica que no están en esta vista ni en su CSV. Elige cada una en «Mostrar».}}
saveCsv: Guardar como CSV
fileName: Trabajo de la clase {section}
column: '{section}: {task}'

missedHeading: Los más fallados
missedLead: Un ejercicio cuenta como fallado si se intentó y no salió bien a la primera. Cada título abre su diapositiva, o su tanda de práctica, en una pestaña nueva.
noneMissed: Nadie ha fallado ninguno de estos ejercicios.
missedBy: 'Lo {missed, plural, one {falló #} other {fallaron #}} de {tried, plural, one {# que lo intentó} other {# que lo intentaron}}'
commonestSlip: Error más frecuente, cometido por {students, plural, one {# estudiante} other {# estudiantes}}
noSlip: No se reconoció ningún error típico.

tableHeading: Estudiantes y ejercicios
wideTable: Puede que esta tabla sea demasiado ancha para el papel. Para imprimirla, muestra una sola lección o tanda.
student: Estudiante
rightOutOf: Aciertos (de {tasks, number})
removeColumn: Quitar
remove: Quitar a {name}
