name: El juego del caos
shortName: Juego del caos
pageTitle: '{title} · El juego del caos'

skip: Saltar al contenido
menu: Menú
navigation: Sitio
lessons: Lecciones
practice: Práctica
playground: Laboratorio
editor: Editor
gallery: Galería
puzzles: Retos
teachers: Docentes
myWork: Mi trabajo
present: Presentar
darkTheme: Tema oscuro

privacy: Sin cuentas ni rastreo. Lo que guardas se queda en este navegador.
glossary: Glosario
credits: Créditos

pageNeedsScripts: Las figuras necesitan JavaScript. El texto se puede leer sin él.
embedNeedsScripts: Esta figura necesita JavaScript.
sandboxNeeds: Si esta página está dentro de un marco, su sandbox debe incluir allow-scripts y allow-same-origin.
