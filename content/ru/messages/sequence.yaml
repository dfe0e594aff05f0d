tooLong: Эта последовательность слишком длинная. Предел — 2 МБ.
tooLargeFile: >-
  В распакованном виде этот файл больше 300 МБ, поэтому чтение остановлено. Выберите одну хромосому
  или часть файла.
tooLargeText: Это не ДНК, и объём слишком велик. Предел — 20 МБ для чисел и 2 МБ для другого текста.
empty: Здесь нет ни букв, ни чисел.
noLetters: >-
  Здесь нет букв A, C, G или T, рисовать нечего. Если это запись из базы данных, скачайте её вместе
  с последовательностью, в формате FASTA.
notText: >-
  Это не текстовый файл. Выберите файл FASTA, GenBank, CSV или простой текст. Он может быть сжат в
  gzip.
document: >-
  Это книга электронных таблиц, документ или zip-архив. Распакуйте файл, сохраните его как CSV или
  простой текст либо вставьте его содержимое.
fastq: Это FASTQ, где буквы перемешаны с оценками их качества. Сначала преобразуйте его в FASTA.
damaged: Этот файл gzip повреждён или обрезан. Скачайте его заново.
unreadable: Не удалось прочитать этот файл. Выберите его ещё раз.
dnaRead: >-
  {letters, plural, one {Прочитана # буква} few {Прочитано # буквы} many {Прочитано # букв} other
  {Прочитано # буквы}} {molecule, select, rna {РНК} other {ДНК}}{layout, select, fasta { из
  {records, plural, one {# записи} few {# записей} many {# записей} other {# записей}} FASTA}
  genbank { из {records, plural, one {# записи} few {# записей} many {# записей} other {# записей}}
  GenBank} embl { из {records, plural, one {# записи} few {# записей} many {# записей} other {#
  записей}} EMBL} other {}}.
unfinished: У последней записи нет закрывающего «//». Возможно, она обрезана.
numbersRead: >-
  Прочитано {count, plural, one {# число} few {# числа} many {# чисел} other {# числа}}, от {low} до
  {high}.
decimalComma: Запятая читается как десятичная.
thousandsComma: Запятая читается как разделитель тысяч.
columnNumber: Столбец {number, number}
sequencePicture: >-
  Рисунок последовательности из {symbols, plural, one {# символа} few {# символов} many {# символов}
  other {# символов}} на поле с {n, plural, one {# углом} few {# углами} many {# углами} other {#
  углами}}.
dotsMade: '{dots, plural, one {# точка} few {# точки} many {# точек} other {# точки}}.'
skipped: 'Пропущено: {tallies}.'
skippedTitles: '{count, plural, one {# строка} few {# строки} many {# строк} other {# строки}} заголовка'
skippedSpaces: >-
  {count, plural, one {# пробел, запятая или перенос строки} few {# пробела, запятых или переноса
  строки} many {# пробелов, запятых или переносов строки} other {# пробела, запятых или переноса
  строки}}
skippedSymbol: '{count, number} × «{symbol}»'
skippedOthers: >-
  {count, plural, one {# другой символ} few {# других символа} many {# других символов} other {#
  других символа}}
skippedNotes: '{count, plural, one {# строка} few {# строки} many {# строк} other {# строки}} примечаний'
skippedDigits: '{count, plural, one {# цифра} few {# цифры} many {# цифр} other {# цифры}}'
skippedRows: |-
  {count, plural, one {# строка} few {# строки} many {# строк} other {# строки}} выше или ниже чисел
skippedGaps: '{count, plural, one {# строка} few {# строки} many {# строк} other {# строки}} без числа'
