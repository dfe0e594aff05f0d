close: Cerrar
copied: Copiado
copyThis: 'Copia esto:'
mixed: varios
chooseReading: '{doubt} Escribe el que quieres decir.'
