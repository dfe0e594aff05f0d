title: Последовательности
description: Нарисуйте с помощью игры хаоса ДНК, столбец чисел или любой текст и поищите их привычки.
lead: Замените кубик на ДНК, числа или текст. Данные никуда не отправляются.
sample: Образец
ownSequence: Своя
noSequence: Нет
globin: Участок бета-глобина человека
lambda: Фаг лямбда
worm: Круглый червь, космида ZK637
humanMitochondrion: Митохондрия человека
orangutanMitochondrion: Митохондрия орангутана
sampleMissing: Не удалось загрузить образцы. Проверьте подключение и обновите страницу.
chooseFile: Выбрать файл
paste: Вставить
fileHint: >-
  FASTA, GenBank, CSV или текст, можно в gzip. Один или два файла можно и перетащить на эту страницу.
tooManyFiles: Перетащите один файл или два для сравнения.
pasteTitle: Вставьте последовательность
pasteField: ДНК или РНК, столбец чисел или любой текст
draw: Нарисовать
pasted: Вставленный текст
reading: Читаем файл
cancel: Отмена
stopped: Чтение прервалось, не дойдя до конца. Обновите страницу или попробуйте другой браузер.
askForSequence: Выберите образец или файл либо вставьте последовательность.
notComparable: Сравнивать можно только ДНК, РНК и числа, а это другой текст.
otherText: 'Это прочитано как текст: у каждого частого символа своя вершина.'
bothAccounts: Первая. {first} Вторая. {second}
column: Столбец
bins: Интервалы
secondBins: Интервалы второй последовательности
equalWidth: Равной ширины
equalCount: Поровну чисел
binKey: >-
  Интервал 1 — числа меньше {first}; интервал 2 — меньше {second}; интервал 3 — меньше {third};
  интервал 4 — остальные.
compare: Сравнить с другой
comparison: Сравнение
sideBySide: Рядом
difference: Разность
differenceTitle: Первая минус вторая
show: Показать
byCount: Количество
againstChance: К случайному
letterByLetter: По буквам
levelReading: >-
  Уровень {level, number}: слова из {level, plural, one {# буквы} few {# букв} many {# букв} other
  {# букв}}
level: Уровень
corners: Углы
cornerOrder: По часовой стрелке от левого нижнего
countLow: Один раз
countHigh: '{count, plural, one {# раз} few {# раза} many {# раз} other {# раза}} и более'
chanceLow: Реже, {ratio}
chanceHigh: Чаще, {ratio}
picture: >-
  Рисунок последовательности «{name}», по ячейке на каждое слово из {level, plural, one {# буквы}
  few {# букв} many {# букв} other {# букв}}.
askToPoint: >-
  Наведите указатель на ячейку, чтобы увидеть её слово — несколько букв подряд. Последняя выбирает
  четверть.
pointed: '{word}: {numbers}'
wordNumbers: >-
  {count, plural, one {# раз} few {# раза} many {# раз} other {# раза}}, а случай дал бы {expected}
  ({ratio}).
neverByChance: ни разу, и случайно получиться не могло.
pointedInBoth: '{word}. В первой — {first} Во второй — {second}'
pointedShares: '{word}: {first} слов первой последовательности и {second} слов второй.'
letter: Буква
letterReading: Буква {place, number} из {count, number}
firstLettersOnly: Проигрывается только начало.
back: Назад
nextLetter: Следующая буква
atStart: Точка стартует в центре. Каждая буква отправляет её на полпути к своему углу.
jumped: Точка прыгнула на полпути к {letter} и попала в ячейку слова {word}.
stepsPicture: >-
  Начало последовательности «{name}»: {count, plural, one {# точка} few {# точки} many {# точек}
  other {# точки}}.
rarest: Самые редкие
commonest: Самые частые
moreInFirst: Чаще в первой
moreInSecond: Чаще во второй
missing: >-
  Ни разу не {missing, plural, one {встречается # слово} few {встречаются # слова} many {встречаются
  # слов} other {встречаются # слова}} из {words, number}.
noneMissing: Встречается каждое из {words, plural, one {# слова} few {# слов} many {# слов} other {# слов}}.
aboutChance: >-
  Случай здесь — это кубик, на котором отдельные буквы выпадают так же часто, как в этой
  последовательности.
downloadPng: Скачать PNG
downloadCsv: Скачать подсчёты
pngFailed: Браузер не смог создать изображение. Закройте несколько вкладок и попробуйте снова.
wordHeading: слово
symbolHeading: символ
countHeading: количество
chanceHeading: случайное
ratioHeading: к случайному
namedHeading: '{heading} ({name})'
