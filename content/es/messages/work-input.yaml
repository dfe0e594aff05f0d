chooseFile: Elegir un archivo
dropFile: O suéltalo en esta página.
pasteLink: O pega un enlace
openLink: Abrir el enlace

chooseFiles: Elegir archivos
dropFiles: O suéltalos en esta página.
pasteLinks: O pega enlaces, incluso dentro de correos enteros
addLinks: Añadir los enlaces
