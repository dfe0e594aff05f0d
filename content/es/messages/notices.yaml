close: Cerrar
didNotLoad: Una parte de esta página no se cargó. Revisa la conexión.
wentWrong: Algo salió mal en esta página ({error}).
reload: >-
  {cause} Quizá se arregle al recargar. Lo que guardaste está a salvo, y también el juego que haya en la barra de direcciones.
