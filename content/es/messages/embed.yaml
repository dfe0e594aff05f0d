title: Insertar esta figura
copy: Copiar el código
howTo: Pega esto en la página de tu curso. La figura se abrirá tal como la tienes ahora.
frameTitle: 'El juego del caos: {name}'
tooLarge: El estado de esta figura es demasiado grande para un enlace. El límite es de 64 KB. Este código muestra la figura en su estado inicial.
sandbox: Si la página de tu curso añade un sandbox, debe incluir allow-scripts, allow-same-origin, allow-popups y allow-downloads.
onlyLocal: Esta dirección solo funciona en tu equipo. Para tus estudiantes, copia el código desde una versión del curso alojada en un servidor.
damaged: La dirección de esta figura insertada está alterada o incompleta. Vuelve a copiar su código desde la lección.
newer: Esta figura insertada es de una versión más reciente del curso.
asItBegins: La figura se muestra en su estado inicial.
cannotShow: Esta figura no puede mostrar el estado que indica su dirección. Vuelve a copiar su código desde la lección.
