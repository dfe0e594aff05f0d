check: Comprobar
hint: Pista
showMe: Solución
another: Otro más
isAnother: Un ejercicio nuevo, no el del texto.
inWords: Con palabras

right: Correcto.
wrong: Todavía no.
hintLead: 'Pista:'
noAnswer: Primero da tu respuesta y luego compruébala.
soFar: 'La respuesta hasta ahora: {answer}.'
noSuchTask: Con eso no se puede crear un ejercicio de este tipo.

vertexAt: El vértice {vertex} está en {at}.
