playgroundDescription: >-
  Todos los juegos con polígonos: cambia las esquinas, el tamaño del salto y la regla, y envía el resultado como enlace.

editorDescription: 'Toma las copias que forman un fractal: muévelas, estíralas, gíralas, refléjalas y cizállalas.'

galleryDescription: Juegos del caos que vale la pena ver, dibujados en tu navegador y listos para que los cambies.
galleryLead: Tu navegador hace cada dibujo tirando un dado. Haz clic en uno para abrir su juego y cambiarlo.

glossaryDescription: Las palabras del juego del caos, cada una con el paso que la explica.
glossaryLead: Algunas entradas revelan la sorpresa de la lección 1, así que hazla primero.
seeInLesson: Ver en la lección {lesson, number}

notFoundTitle: Página no encontrada
notFoundDescription: No hay ninguna página en esta dirección.
notFoundHeading: Has caído en un agujero
notFoundAdvice: No hay ninguna página en esta dirección. Revisa si está bien escrita o salta a tierra firme.
seeLessons: Ver las lecciones
