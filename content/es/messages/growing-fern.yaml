picture: >-
  {dots, plural, one {# punto} many {# de puntos} other {# puntos}}, uno por cada tirada de un dado. {isPlain, select, true {Forman un helecho, con hojas en sus hojas.} other {Aún no se ve ningún dibujo.}}
growing: Cada tirada del dado deja un punto.
grown: Esto lo dibujó un dado. ¿Cómo?
rolled: Sale un {face, number}, y el punto salta.
