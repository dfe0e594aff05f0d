open: Importar
title: Importar
cancel: Cancelar
load: Cargar
paste: Pega una tabla de transformaciones, ecuaciones, matrices, JSON, código, un archivo .ifs o uno de nuestros archivos.
chooseFile: O elige un archivo, o suéltalo aquí.
notOpened: No se pudo abrir. Puede que sea una carpeta o que se haya movido.
emptyFile: Este archivo está vacío.

foundMaps: >-
  {maps, plural, one {# transformación} other {# transformaciones}}{notes, plural, =0 {} one {, # aviso} other {, # avisos}}
foundGame: 'Un juego para el laboratorio{notes, plural, =0 {} one {, # aviso} other {, # avisos}}'
