ready: Listo para usar sin conexión.
updateWaits: La actualización empezará cuando se hayan cerrado todas las pestañas de este sitio.
