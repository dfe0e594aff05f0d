title: Calcar una hoja
invitation: Cubre una hoja con copias más pequeñas de sí misma, y el dado la dibujará. Lo mejor es una foto tomada justo desde arriba, con la hoja sobre un papel liso.
choosePhoto: Elegir una foto
useCamera: Usar la cámara
stopCamera: Apagar la cámara
cameraView: Lo que ve la cámara
takePhoto: Tomar la foto
staysHere: La foto nunca sale de este dispositivo. En los enlaces y en lo que guardas solo van tus transformaciones.
noLeaf: ¿No tienes una hoja a mano? Usa una de estas.
leaf: '{leaf, select, maple {Hoja de arce} other {Hoja de abedul}}'
opening: Abriendo la foto…
cancel: Cancelar

coverIt: Mueve, gira y estira las hojas pequeñas hasta que cubran la grande. Pueden superponerse. Añade una transformación si queda algo sin cubrir.
compareIt: El dado solo conoce tus transformaciones. Cuanto mejor cubran la hoja, más se le parecerá el dibujo. Elige una de ellas para seguir.
draw: Que la dibuje el dado
undraw: Borrar los puntos
putAway: Retirar la hoja

empty: El archivo {name} está vacío.
tooLarge: El archivo {name} ocupa más de {megabytes, number} MB. Elige una foto más pequeña.
unreadable: El archivo {name} está dañado, o no es una imagen que este navegador pueda leer. Elige un JPEG, un PNG o un WebP.
heic: Este navegador no puede leer fotos HEIC como {name}. Guárdala como JPEG y elige ese archivo.
cameraRefused: Esta página no tiene permiso para usar la cámara. Dáselo en los ajustes del navegador o elige una foto.
noCamera: No se pudo encender ninguna cámara. Elige una foto.
