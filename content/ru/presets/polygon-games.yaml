sierpinski-triangle:
  title: Треугольник Серпинского
pentaflake:
  title: Пятиугольная снежинка
no-repeats:
  title: Квадрат без повторов
hexagon-135:
  title: Шестиугольник, разрешено {1, 3, 5}
carpet:
  title: Ковёр Серпинского
vicsek:
  title: Фрактал Вичека
hexagon-snowflake:
  title: Шестиугольник со снежинкой Коха
two-back:
  title: Квадрат с памятью на два хода
after-repeat-neighbors:
  title: Квадрат, после повтора нельзя к соседям
after-repeat-opposite:
  title: Квадрат, после повтора только напротив
after-repeat-pentagon:
  title: Пятиугольник, после повтора нельзя к соседям
hexaflake:
  title: Шестиугольная снежинка
flake-7:
  title: Семиугольная снежинка
flake-8:
  title: Восьмиугольная снежинка
flake-9:
  title: 9-угольная снежинка
flake-10:
  title: 10-угольная снежинка
flake-11:
  title: 11-угольная снежинка
flake-12:
  title: 12-угольная снежинка
diagonal:
  title: Квадрат, одна диагональ
four-points:
  title: Квадрат без трёх последних
dead-end:
  title: Квадрат, правило с тупиком
pentagon-flower:
  title: Пятиугольник, r = 3/(n + 3)
square-alive:
  title: Квадрат, r = 3/(n + 3)
