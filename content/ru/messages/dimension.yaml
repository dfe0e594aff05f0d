coastAndRuler: Берег Великобритании, вдоль которого от мыса Лендс-Энд откладывают линейку.
coastAndLengths: Берег Великобритании, весь пройденный с линейкой, и график уже измеренных длин.
laidSoFar: >-
  {rulers, plural, =0 {Длина линейки — {ruler, number} км. Начните с маленького кружка.} one {#
  линейка: пока {length, number} км.} few {# линейки: пока {length, number} км.} many {# линеек:
  пока {length, number} км.} other {# линейки: пока {length, number} км.}}
allTheWay: >-
  {rulers, plural, one {# линейка} few {# линейки} many {# линеек} other {# линейки}} и ещё немного:
  около {length, number} км.
layRuler: Приложить линейку
layAll: До конца
rulerHalvings: Сколько раз линейку укоротили вдвое
rulerLength: Линейка {ruler} км
rulerAxis: деления пополам
lengthAxis: длина, тыс. км
coastUnderGrid: Берег Великобритании под сеткой. Клетки, через которые он проходит, подкрашены.
coastBoxes: >-
  Берег проходит через {boxes, plural, one {# клетку} few {# клетки} many {# клеток} other {#
  клетки}}.
coastGrowth: 'Клеток на берегу: {counts}. В среднем при каждом уменьшении клеток вдвое их число умножается на {growth}.'
boxWidth: Клетки шириной {width, number} км
cutIntoCopies: Отрезок, квадрат и треугольник Серпинского, разрезанные на свои копии.
copyCounts: >-
  Отрезок: {line, plural, one {# копия} few {# копии} many {# копий} other {# копии}}. Квадрат:
  {square, number}. Треугольник Серпинского: {triangle, number}.
lineTitle: 'Отрезок: {copies, number}'
squareTitle: 'Квадрат: {copies, number}'
triangleTitle: 'Треугольник Серпинского: {copies, number}'
halvings: Уменьшения вдвое
copyWidth: '{times, select, 1 {Целиком} other {Копии в 1/{times, number} ширины}}'
losesMiddles: >-
  Сплошной треугольник раунд за раундом теряет середины, а график показывает, как его площадь
  стремится к нулю.
areaLeft: Осталось {share, number, percent} площади.
holesTooSmall: Новые дыры слишком малы, чтобы их нарисовать.
round: Раунд
roundReading: Раунд {round, number}
roundsAxis: раунды
areaAxis: остаток площади, %
underGrid: Треугольник Серпинского под сеткой. Клетки, в которых есть точки, подкрашены.
boxesHit: >-
  Точки есть в {boxes, plural, one {# клетке} few {# клетках} many {# клетках} other {# клетках}}.
  По сравнению с прошлой сеткой это число умножилось на {growth}.
boxHalvings: Сколько раз клетки уменьшили вдвое
boxesAcross: '{boxes, plural, one {# клетка} few {# клетки} many {# клеток} other {# клетки}} в ряду'
dotsAndPlot: >-
  {dots, plural, one {# точка} few {# точки} many {# точек} other {# точки}} в {n, select, 3
  {треугольнике} 4 {квадрате} other {пятиугольнике}} и график числа клеток, у которого каждое
  деление осей — удвоение.
slope: Измеренный наклон {slope}.
slopeAndFormula: Измеренный наклон {slope} · по формуле {formula}.
noSlope: Для измерения мало точек.
onlyFormula: Для измерения мало точек · по формуле {formula}.
boxesTooSmall: >-
  Начиная с {halvings, plural, one {# уменьшения} few {# уменьшений} many {# уменьшений} other {#
  уменьшений}} вдвое клетки слишком малы для {dots, plural, one {# точки} few {# точек} many {# точек}
  other {# точек}}.
halvingsAxis: уменьшения клеток вдвое
doublingsAxis: удвоения числа клеток
guide: наклон {slope, number}
dots: Точки
dotCount: '{dots, plural, one {# точка} few {# точки} many {# точек} other {# точки}}'
carpet: Ковёр
noRepeats: Без повторов
diagonal: Диагональ
touch: касание
holesEverywhere: Часть треугольника Серпинского, полная дыр при любом увеличении.
wholeTriangle: Весь треугольник.
magnification: 'Увеличение: {times}.'
magnify: Увеличить × {times, number}
