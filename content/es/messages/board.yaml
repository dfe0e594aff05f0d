openIn: Abrir en el {page, select, playground {laboratorio} other {editor}}
embed: Insertar
start: inicio
theStart: El inicio
handle: '{label}. Se mueve con las flechas del teclado.'
pen: El lápiz
