title: Песочница
surprise: Наугад
startOver: Заново
picture: Рисунок этой игры.
corner: Угол {vertex}
removeRule: Убрать правило
escapes: 'Точка убегает: при r больше 1 или меньше −1 ход растягивает поле. Вот её первые ходы.'
backToHalf: Вернуть r = ½
rForAll: r для всех вершин
setHalf: Задать r = ½
setRuleOfThumb: Задать r = 3/(n+3)
setTouching: Задать r, дающее касание
touching: Касание
setsAll: Если изменить r здесь, оно изменится у всех вершин.
jumpLength: Длина прыжка
jumpLengthReading: Длина каждого прыжка — {length}
jumpLengthUnit: радиус правильного многоугольника равен 1
lengthField: Длина
rule: Правило
moreParts: Другие части правила
fromEarlier: >-
  От {back, select, 1 {последней вершины} 2 {предпоследней вершины} other {{back, number}-й вершины
  с конца}}
afterRepeat: После повтора
wholeTable: Вся таблица
typeOffsets: Ввести смещения
forbiddenSet: Множество запретов
allowedList: Разрешения (0/1)
tableCount: 'Таблиц, где в каждой строке остаётся ход: {tables}.'
vertices: Вершины и прыжки
midpoints: Середины сторон
center: Центр
fixedLength: Прыжки постоянной длины
turnForAll: Поворот для всех, °
addCorner: Добавить угол
removeCorner: Убрать угол {vertex}
makeRegular: Сделать правильным
vertex: Вершина
symbolOf: '{symbol} вершины {vertex}'
turn: Поворот
turnOf: Поворот у вершины {vertex}
weight: Вес
weightOf: Вес вершины {vertex}
chance: '{vertex} выпадает в {chance, number, percent} случаев.'
shares: '{shares}.'
