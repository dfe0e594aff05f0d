heading: Sin conexión
course: Descargar el curso
about: Descomprime el zip, en una memoria USB si quieres, y abre index.html. Desde ahí funciona todo, salvo insertar figuras, sin conexión y sin instalar nada.
aboutLessons: Al final de cada lección también puedes descargarla en un solo archivo, para enviarla por correo o subirla a un aula virtual.
lesson: Descargar esta lección en un solo archivo

needsServer: Estos archivos son para un servidor web y no funcionan desde el disco.
fromDisk: Descomprime <a>download/chaos-game.zip</a> y abre el index.html que contiene. O ejecuta «npm start» en la carpeta del proyecto y abre la dirección que aparezca.
