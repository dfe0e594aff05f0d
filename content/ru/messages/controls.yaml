close: Закрыть
copied: Скопировано
copyThis: 'Скопируйте это:'
mixed: разные
chooseReading: '{doubt} Напишите то число, которое имеете в виду.'
