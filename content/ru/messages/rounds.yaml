copies: >-
  {copies, plural, =1 {{shape, select, cloud {Одно облако} square {Один квадрат} ring {Одно кольцо}
  other {Одни каракули}}.} one {{copies, plural, one {# копия} few {# копии} many {# копий} other {#
  копии}} {shape, select, cloud {облака} square {квадрата} ring {кольца} other {каракулей}}, каждая
  в 1/{times, number} исходной ширины.} few {{copies, plural, one {# копия} few {# копии} many {#
  копий} other {# копии}} {shape, select, cloud {облака} square {квадрата} ring {кольца} other
  {каракулей}}, каждая в 1/{times, number} исходной ширины.} many {{copies, plural, one {# копия}
  few {# копии} many {# копий} other {# копии}} {shape, select, cloud {облака} square {квадрата}
  ring {кольца} other {каракулей}}, каждая в 1/{times, number} исходной ширины.} other {{copies,
  plural, one {# копия} few {# копии} many {# копий} other {# копии}} {shape, select, cloud {облака}
  square {квадрата} ring {кольца} other {каракулей}}, каждая в 1/{times, number} исходной ширины.}}
next: Ещё раунд
back: Назад
reset: Сброс
round: Раунд {round, number}
