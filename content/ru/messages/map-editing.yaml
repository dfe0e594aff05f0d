dragging: Отображение перетаскивается.
mapCount: >-
  {maps, plural, one {# отображение} few {# отображения} many {# отображений} other {# отображения}}.
noMaps: Отображений нет, поэтому у точки нет ходов.
startWithOne: Начать с одного отображения
escapes: >-
  Точка убегает. {count, plural, =1 {Отображение {maps}} one {{isNamed, select, true {Отображения
  {maps}} other {{count, plural, one {# отображение} few {# отображения} many {# отображений} other
  {# отображения}}}}} few {{isNamed, select, true {Отображения {maps}} other {{count, plural, one {#
  отображение} few {# отображения} many {# отображений} other {# отображения}}}}} many {{isNamed,
  select, true {Отображения {maps}} other {{count, plural, one {# отображение} few {# отображения}
  many {# отображений} other {# отображения}}}}} other {{isNamed, select, true {Отображения {maps}}
  other {{count, plural, one {# отображение} few {# отображения} many {# отображений} other {#
  отображения}}}}}} {count, plural, one {сокращает} few {сокращают} many {сокращают} other
  {сокращают}} не все расстояния, а другие этого не возмещают. Уменьшите то, что растягивает, или
  пусть оно выпадает реже.
outlines: Контуры
snap: Привязка
fromCenter: Тянуть от центра
list: Отображения. Клавиши со стрелками двигают выбранное.
map: Отображение {map}
addMap: Добавить
actions: Изменить отображение {map}
size: Размер
sizeOption: Размер {fraction}
duplicate: Дублировать
remove: Удалить
flip: Отразить
quarterTurn: Поворот 90°
selectForParts: Выберите отображение на поле или в списке, чтобы увидеть его масштаб, поворот и скос.
asParts: Масштаб, поворот, скос
scaleX: Масштаб x
scaleY: Масштаб y
turn: Поворот, °
shear: Скос
shiftX: Сдвиг x
shiftY: Сдвиг y
