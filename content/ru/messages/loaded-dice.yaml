loadedPicture: Рисунок в треугольнике при нечестном кубике.
fair: Честный кубик.
loadedOutcome: >-
  {vertices, select, 1 {Осталась одна вершина, и точка приближается к ней.} 2 {Остались две вершины,
  и точка приближается к стороне между ними.} other {Чем больше вес вершины, тем гуще возле неё
  точки.}}
noWeight: Когда все веса нулевые, на кубике ничего не выпадает. Увеличьте какой-нибудь.
weightOf: Вес {vertex}
weightReading: <chip>{vertex}</chip> вес {weight, number}
nextJump: Прыгнуть
comesNext: Следующая — {vertex}.
patternPicture: Треугольник с точками повторяющегося цикла.
makeAPattern: Нажимайте на вершины, чтобы составить цикл.
closesIn: Всё сходится к {points, plural, one {# точке} few {# точкам} many {# точкам} other {# точкам}}.
againAndAgain: <pattern>{letters}</pattern>, снова и снова
clear: Очистить
longestPattern: До {most, plural, one {# буквы} few {# букв} many {# букв} other {# букв}}
countingPicture: >-
  Счёт в троичной системе дал {dots, plural, one {# точку} few {# точки} many {# точек} other
  {# точки}}. {isClear, select, true {Они образуют треугольник Серпинского.} other {Рисунка пока не
  видно.}}
countBegins: Счёт начинается с 0.
inBaseThree: '{latest, number} в троичной системе — это {digits}, то есть {letters}.'
nextNumber: Следующее число
twoSquares: 'Два квадрата: на одном точки ваших бросков, на другом — честного кубика.'
yourBoard: Вы
dieBoard: Честный кубик
shadedLater: >-
  После {wanted, plural, one {# броска} few {# бросков} many {# бросков} other {# бросков}} пустые
  ячейки будут закрашены.
emptyCells: 'Пустых ячеек из {cells, number}: у вас {yours, number}, у кубика {dies, number}.'
rollLimit: >-
  Это предел — {most, plural, one {# бросок} few {# броска} many {# бросков} other {# броска}}.
  Нажмите «Сброс», чтобы сыграть снова.
neverRepeats: Тот, кто не повторяется
rollsOfWanted: >-
  {count, number} из {wanted, plural, one {# броска} few {# бросков} many {# бросков} other {#
  бросков}}
rollsMade: >-
  {count, plural, one {{digits} бросок} few {{digits} броска} many {{digits} бросков} other
  {{digits} броска}}
askForSequence: Вставьте или наберите цифры или буквы.
sequenceField: Последовательность цифр или букв
digitsOfPi: Цифры π
endsOfPrimes: Окончания простых чисел
holes: Дыры
holesReason: Три копии оставляют просвет, и каждая копия его повторяет.
holesPicture: Треугольник Серпинского.
noHoles: Без дыр
noHolesReason: Четыре копии ложатся впритык.
noHolesPicture: Заполненный квадрат.
lace: Кружево
laceReason: Каждая четверть — копия кружева без одной из четырёх его частей.
lacePicture: Кружево в квадрате.
flower: Цветок
flowerReason: Чем длиннее прыжок, тем меньше копии.
flowerPicture: Пять лепестков в пятиугольнике.
