point: ({x}; {y})
manyDigits: число из {digits, plural, one {# цифры} few {# цифр} many {# цифр} other {# цифр}}
