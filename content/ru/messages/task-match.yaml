option: '{name}: {picture}'
oneEach: Дайте каждому названию свой номер.
notAMatching: >-
  {text} — не список из {count, plural, one {# числа} few {# чисел} many {# чисел} other {# чисел}}
  от 1 до {count, number}. Напишите по порядку по одному числу для каждого названия.
