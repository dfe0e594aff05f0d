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
language: Idioma

privacy: Sin cuentas ni rastreo. Lo que guardas se queda en este navegador.
glossary: Glosario
credits: Créditos
aboutTranslation: Esta traducción la escribió un modelo de lenguaje. Aún no la ha revisado nadie que se dedique a la docencia y tenga el español como lengua materna.

preview: Los primeros saltos de un punto en un triángulo, un dado y un helecho hecho de puntos.

pageNeedsScripts: Las figuras necesitan JavaScript. El texto se puede leer sin él.
embedNeedsScripts: Esta figura necesita JavaScript.
sandboxNeeds: Si esta página está dentro de un marco, su sandbox debe incluir allow-scripts y allow-same-origin.
