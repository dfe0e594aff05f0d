ring: >-
  Смещения от {from, select, 0 {повторённой вершины} 1 {последней вершины} 2 {предпоследней вершины}
  other {{from, number}-й вершины с конца}}
ringOrigin: |-
  {from, select, 0 {повторённая} 1 {последняя} 2 {предпоследняя} other {{from, number}-я с конца}}
forbidOffset: Запретить смещение {offset, number}
forbidden: Запрещено
allowed: Разрешено
rows: Строка — прошлое смещение.
columns: Столбец — следующее.
crosses: Крестик его запрещает.
forbidPair: После смещения {previous, number} запретить смещение {next, number}
