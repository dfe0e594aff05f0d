title: Экспорт
longerSide: Длинная сторона, пикс.
downloadPng: Скачать PNG
pngSize: >-
  {width, number} × {height, number} пикс., {dots, plural, one {# точка} few {# точки} many {#
  точек} other {# точки}}. Чем больше изображение, тем больше в нём точек, чтобы оно не бледнело.
downloadCsv: Скачать точки в CSV
csvContents: >-
  Бросок, x и y для {isCut, select, true {{dots, plural, one {первой # точки} few {первых # точек}
  many {первых # точек} other {первых # точек}}} other {{dots, plural, one {# точки} few {# точек}
  many {# точек} other {# точек}}}}. Предел — {limit, plural, one {# строка} few {# строки} many {#
  строк} other {# строки}}.
making: Создаём файл
cancel: Отмена
showCode: Показать код
codeUnloaded: Не удалось загрузить код. Проверьте подключение и обновите страницу.
