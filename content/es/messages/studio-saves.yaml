title: Guardar y abrir
mayBeCleared: >-
  Un navegador puede borrar lo que guarda: Safari lo hace tras siete días sin visitas. La copia segura es un archivo o un enlace.
storageRefused: El almacenamiento de este navegador está bloqueado o lleno. Copia el enlace o descarga un archivo para conservar tu trabajo.
nameField: Nombre
saveInBrowser: Guardar en el navegador
downloadFile: Descargar archivo
saved: Se guardó como «{name}».
deleted: Se eliminó «{name}».
bringBack: Recuperarlo

untitled: Sin título
unreadableWork: Trabajo anterior ilegible
numbered: '{name} ({number, number})'

page: '{page, select, playground {laboratorio} other {editor}}'
open: Abrir
openNamed: Abrir {name}
download: Descargar
downloadNamed: Descargar {name}
remove: Eliminar
removeNamed: Eliminar {name}

resumed: Aquí es donde lo dejaste.
lastWorkUnread: Tu último trabajo no se pudo abrir, pero se ha conservado. {reason}
