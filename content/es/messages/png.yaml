tooLarge: Este navegador no puede crear una imagen tan grande.
trySide: Prueba con un lado largo de {side} px o menos.
trySmaller: Elige un tamaño más pequeño.
