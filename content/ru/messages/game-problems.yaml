limit: >-
  Предел — {of, select, vertices {{limit, plural, one {# вершина} few {# вершины} many {# вершин}
  other {# вершины}}} maps {{limit, plural, one {# отображение} few {# отображения} many {#
  отображений} other {# отображения}}} memory {{limit, plural, one {# ход} few {# хода} many {#
  ходов} other {# хода}} памяти} ruledVertices {{limit, plural, one {# вершина} few {# вершины} many
  {# вершин} other {# вершины}} в игре с правилом} runs {{limit, plural, one {# запрещённая цепочка}
  few {# запрещённые цепочки} many {# запрещённых цепочек} other {# запрещённые цепочки}}} runLength
  {{limit, plural, one {# буква} few {# буквы} many {# букв} other {# буквы}} в запрещённой цепочке}
  other {{limit, plural, one {# состояние} few {# состояния} many {# состояний} other {# состояния}}
  памяти в правиле}}.
offset: >-
  При {n, plural, one {# вершине} few {# вершинах} many {# вершинах} other {# вершинах}} смещения
  идут от 0 до {last, number}; смещения {offset} нет.
run: Запрещённая цепочка состоит из латинских букв от A до {last}.
weightCount: >-
  Здесь {moves, plural, one {# ход} few {# хода} many {# ходов} other {# хода}}, но {weights,
  plural, one {# вес} few {# веса} many {# весов} other {# веса}}.
noMoves: Игре нужен хотя бы один ход.
badWeight: Каждый вес должен быть числом не меньше нуля.
noWeight: Хотя бы один вес должен быть больше нуля.
notFinite: Каждый ход должен задаваться конечными числами.
stuck: При таком правиле любая игра застревает.
forbiddenRoll: Один из заданных бросков в этот момент игры не разрешён.
