fairDie: Честный кубик
lambda: Вирус лямбда
globin: Бета-глобин человека
worm: Червь C. elegans
humanMitochondrion: Митохондрия человека
orangutanMitochondrion: Митохондрия орангутана
playAll: Все
played: >-
  Сыграно: {count, number} из {length, plural, one {# буквы} few {# букв} many {# букв} other {#
  букв}}.
virusOutcome: Оба поля заполнены. У вируса точки лежат пятнами, а у кубика — равномерно.
humanOutcome: >-
  Кубик заполняет свой квадрат. ДНК человека оставляет большой просвет в четверти у G и просветы
  поменьше, той же формы, по всему полю.
firstLetter: Первая буква
secondLetter: Вторая буква
never: После
andThen: нельзя
neverPair: После {first} нельзя {second}
pairInDna: >-
  В ДНК человека эта пара встречается {count, plural, one {# раз} few {# раза} many {# раз} other {#
  раза}}. У честного кубика она встретилась бы примерно {fair, plural, one {# раз} few {# раза} many
  {# раз} other {# раза}}.
gapsAgree: Просветы правила лежат как раз там, где у ДНК выемки.
gapsDiffer: Просветы правила лежат не там, где у ДНК выемки.
shareChanged: Доля изменённых пар CG
changed: Изменено {share, number, percent} пар
pairsLeft: >-
  CG встречается {left, plural, one {# раз} few {# раза} many {# раз} other {# раза}}, а TG — {made,
  plural, one {# раз} few {# раза} many {# раз} other {# раза}}.
stillEven: Точки покрывают весь квадрат, глубокой выемки пока нет.
worn: В ячейке GC и в её копиях точек мало, а в ячейке GT, справа внизу от неё, они лежат густо.
view: Что показать
plots: Графики
asRolls: Сыграть
list: Список {list, number}
place: Место в списке
plotted: >-
  Начало каждого списка: {count, plural, one {# число} few {# числа} many {# чисел} other {#
  числа}}. Линии разделяют четыре интервала.
bothNoisy: Оба графика скачут вверх и вниз между 0 и 1.
pairsMade: >-
  На {count, plural, one {# числе} few {# числах} many {# числах} other {# числах}} список 1 даёт
  {first, number} из 16 пар, а список 2 — {second, number}.
seriesOutcome: Список 1 расходится по всему квадрату. Список 2 не выходит за пределы нескольких тонких полосок.
sample: Образец
measure: Что означают оттенки
byCount: Количество
byChance: К случайному
wordLength: Букв в слове
wordsOf: Слова из {level, plural, one {# буквы} few {# букв} many {# букв} other {# букв}}
wordCount: '{word} встречается {count, plural, one {# раз} few {# раза} many {# раз} other {# раза}}.'
wordRatio: 'Отношение к случайному количеству: {ratio}.'
pointAtCell: Наведите указатель на ячейку, чтобы увидеть её слово.
chanceKey: Синее встречается реже, чем при случайном порядке, оранжевое — чаще.
shadedWords: Оттенок каждой ячейки зависит от её слова. Самое редкое — {rarest}, самое частое — {commonest}.
