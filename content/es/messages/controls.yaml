close: Cerrar
copied: Copiado
copyThis: 'Copia esto:'
mixed: varios
chooseReading: '{doubt} Escribe el valor que corresponda.'
