description: Tus ejercicios, predicciones y retos, para imprimirlos, entregarlos o llevarlos a otro equipo.
lead: Tus ejercicios, predicciones y retos. No van a ninguna parte si no los envías tú.
nothingKept: Este navegador no deja que la página guarde nada, así que tu trabajo no se conserva. Aun así, puedes abrir un registro e imprimirlo.

totals: Total de ejercicios
whatHelpIs: Cuenta como ayuda una pista, el comentario a una respuesta incorrecta o un vistazo a la solución o a la idea clave.
rightOf: '{right, number} de {tasks, number} bien'
further: para saber más
prediction: predicción
guessed: 'Predicción: «{choice}»'
noGuess: Aún sin predicción
puzzles: Retos resueltos
noPuzzles: Todavía ninguno. Prueba con un reto.

name: Tu nombre, si lo vas a entregar
save: Guardar como archivo
copyLink: Copiar enlace
print: Imprimir
fileName: '{name} trabajo juego del caos'
longLink: Este enlace es largo, y en un correo podría cortarse. Un archivo es más seguro.
localLink: Esta copia del curso solo funciona en este equipo. En otro, pega el enlace en «Abrir un registro».

open: Abrir un registro
openLead: Abre un archivo o un enlace creado en esta página. El trabajo de este navegador queda como está.
oneAtATime: Esta página abre los registros de uno en uno. Para ver muchos, usa la página de la clase, en «Docentes».
views: Qué registro mostrar
openedView: Registro abierto
ownView: Mi trabajo
onlyAView: Estás viendo un registro de un archivo o un enlace. El trabajo de este navegador no ha cambiado.
closeRecord: Cerrar el registro

carryOn: Continuar con este registro
joinTitle: Aquí ya hay trabajo
joinName: El trabajo de este navegador está a nombre de «{name}», y conservará ese nombre.
joinKeeps: El registro abierto se añadirá al trabajo de este navegador. Si un ejercicio o una predicción está en los dos, se conserva lo que hay aquí.
joinImproves: >-
  {tasks, plural, one {La excepción es # ejercicio que solo está bien en el registro abierto. Se guardará ese resultado.} other {La excepción son # ejercicios que solo están bien en el registro abierto. Se guardarán esos resultados.}}
joinNotYours: Si el trabajo que hay aquí es de otra persona, cancela. Guárdalo para esa persona y luego bórralo en «Mi trabajo».
confirmJoin: Añadir el registro
carriedOn: El registro ya forma parte de tu trabajo en este navegador.
notCarriedOn: El almacenamiento del navegador está bloqueado o lleno, así que no se guardó todo el registro. Conserva su archivo o su enlace.

clear: Borrar mi trabajo
clearTitle: ¿Borrar tu trabajo de este navegador?
clearRemoves: Se borrarán tu nombre, tus resultados, respuestas y predicciones, los retos que hayas resuelto o empezado y el lugar del curso por el que vas. No se puede deshacer.
clearLeaves: Se conservan el tema de color y los juegos que hayas creado o guardado en el laboratorio y en el editor.
confirmClear: Sí, borrar
cleared: Tu trabajo se ha borrado. El tema de color y tus juegos guardados siguen aquí.
saveFirst: Guardar antes el trabajo de este navegador
cancel: Cancelar
