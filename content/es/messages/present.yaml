bar: Presentación
leave: Salir
settings: Ajustes
text: Texto
code: Código QR
codeInShort: QR
keys: Teclas
place: '{slide, number} de {slides, number}'
previous: Anterior
next: Siguiente
slides: Diapositivas
hands: La votación a mano alzada
clearAllHands: Borrar los votos de esta lección
unblank: Volver a mostrar la pantalla

nextKeys: Av Pág, →, ↓, Espacio
previousKeys: Re Pág, ←, ↑
blankKeys: B o punto
leaveKey: Esc
dieKeys: 1 a 6
showsNotes: El texto o los ajustes
showsSlides: Todas las diapositivas
showsCode: Un código QR de esta dirección
blanks: Ocultar la pantalla
showsKeys: Esta lista
starts: Empezar o volver
entersDie: Anotar el dado real de la clase

codeTitle: Ábrelo tú
codePicture: Un código QR de la dirección
codeTooLong: Esta dirección es demasiado larga para un código QR. El límite es de {limit, plural, one {# carácter} other {# caracteres}}. Envía el enlace.
onlyLocal: Solo este equipo puede abrir esta dirección. Presenta desde una copia alojada en un servidor, o ejecuta <code>{command}</code> y abre una de las direcciones de red que aparezcan.

fullScreen: Pantalla completa
frameForbids: Este marco no permite la pantalla completa. Debe incluir allowfullscreen.
browserLacks: Este navegador no puede mostrar una página en pantalla completa.
browserRefused: El navegador rechazó la pantalla completa. Prueba desde el menú del navegador.
