option: '{name}: {picture}'
oneEach: Dale a cada nombre un número distinto.
notAMatching: >-
  {text} no es una lista de {count, plural, one {# número} other {# números}} del 1 al {count, number}. Escribe uno para cada nombre, en orden.
