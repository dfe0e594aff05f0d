quoted: «{text}»
notANumber: '{text} — не число. Пишите так: 0,375, или 3/8, или 37,5%.'
notWhole: '{text} — не целое число.'
tooLarge: '{text} — слишком много. Предел — {most}.'
tooSmall: '{text} — слишком мало. Наименьшее значение — {least}.'
twoReadings: '{text} может означать {small} или {large}.'
notAnOption: '{text} не подходит. Нужно {options}.'
notARow: >-
  Вместо {text} нужно {length, plural, one {# число} few {# числа} many {# чисел} other {# числа}}
  через запятую.
notAVertex: '{text} — не латинская буква от A до {last}.'
notARun: В записи {text} должны быть только латинские буквы от A до {last}.
notAFace: Вместо {text} нужны номер броска, двоеточие и грань.
wrongLength: >-
  Нужно {least, plural, one {# значение} few {# значения} many {# значений} other {# значения}}, а
  дано {length, number}.
tooFew: >-
  Нужно не меньше {least, plural, one {# значения} few {# значений} many {# значений} other {#
  значений}}.
tooMany: |-
  Предел — {most, plural, one {# значение} few {# значения} many {# значений} other {# значения}}.
notAnAllowedList: >-
  Нужен список из {n, plural, one {# цифры} few {# цифр} many {# цифр} other {# цифр}}, где каждая —
  1 (разрешено) или 0 (запрещено), а не {text}.
leftOut: Ключ {key} пропущен. {reason}
linkTooLong: 'Ссылка не прочитана: предел — 64 КБ.'
newerVersion: >-
  Это создано в более новой версии курса (формат {version, number}), поэтому рисунок может
  отличаться от задуманного. Чтобы получить обновление, закройте все вкладки этого сайта и откройте
  его снова.
notSpelled: В записи {text} есть что-то кроме латинских букв {letters}.
