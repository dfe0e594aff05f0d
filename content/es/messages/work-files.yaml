emptyFile: No contiene nada.
notARecord: Esto no es un registro de la página «Mi trabajo».
notText: Esto no es un registro de la página «Mi trabajo». Si es un archivo comprimido con registros, descomprímelo primero.
notUnicode: Este archivo ya no está en UTF-8, así que el nombre podría leerse mal. Vuelve a guardarlo desde la página «Mi trabajo».
unreadable: No se pudo leer. Si es una carpeta, ábrela y elige los archivos que contiene.
saveAgain: Vuelve a guardarlo desde la página «Mi trabajo».
tooManyEntries: Este registro es demasiado grande. El límite es de {limit, number} entradas de cada tipo.
linkCutShort: Este enlace está incompleto, como a veces pasa en un correo. Cópialo entero o usa un archivo.
linkDamaged: Este enlace está dañado. Vuelve a copiarlo desde la página «Mi trabajo» o usa un archivo.
whoseLink: El nombre que lleva es «{name}».
newerLink: Este enlace es de una versión más reciente del curso (formato {version}). Para actualizar, cierra todas las pestañas de este sitio y vuelve a abrirlo.
