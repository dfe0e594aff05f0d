fairDie: Un dado equilibrado
lambda: El virus lambda
globin: Beta globina humana
worm: El gusano C. elegans
humanMitochondrion: Mitocondria humana
orangutanMitochondrion: Mitocondria de orangután

playAll: Todas
played: 'Letras jugadas: {count, number} de {length, plural, one {#} other {#}}.'
virusOutcome: Los dos tableros están llenos. Los puntos del virus forman manchas, y los del dado se reparten por igual.
humanOutcome: El dado llena su cuadrado. El ADN humano deja un hueco grande en el cuarto de G, y otros más pequeños, con la misma forma, por todo el tablero.

firstLetter: La primera letra
secondLetter: La segunda letra
never: Nunca
andThen: y luego
neverPair: Nunca {first} y luego {second}
pairInDna: En el ADN humano, este par aparece {count, plural, one {# vez} many {# de veces} other {# veces}}. Con un dado equilibrado aparecería cerca de {fair, plural, one {# vez} many {# de veces} other {# veces}}.
gapsAgree: Los huecos de la regla están justo donde los mordiscos del ADN.
gapsDiffer: Los huecos de la regla no están donde los mordiscos del ADN.

shareChanged: Porcentaje de pares CG que se cambian
changed: '{share, number, percent} de pares cambiados'
pairsLeft: CG aparece {left, plural, one {# vez} many {# de veces} other {# veces}}, y TG, {made, plural, one {# vez} many {# de veces} other {# veces}}.
stillEven: Los puntos cubren todo el cuadrado, aún sin ningún mordisco profundo.
worn: La celda GC y sus copias tienen pocos puntos, y la celda GT, abajo y a su derecha, está repleta.

view: Qué mostrar
plots: Gráficas
asRolls: Ponerlas a jugar
list: Lista {list, number}
place: Posición en la lista
plotted: >-
  {count, plural, one {El primer número} other {Los primeros # números}} de cada lista. Unas líneas separan los cuatro intervalos.
bothNoisy: Las dos gráficas suben y bajan a saltos entre 0 y 1.
pairsMade: En {count, plural, one {# número} many {# de números} other {# números}}, la lista 1 forma {first, number} de los 16 pares, y la lista 2 forma {second, number}.
seriesOutcome: La lista 1 se extiende por todo el cuadrado. La lista 2 se queda en unos pocos trazos finos.

sample: Muestra
measure: Qué indican los tonos
byCount: Recuento
byChance: Frente al azar
wordLength: Letras por palabra
wordsOf: Palabras de {level, plural, one {# letra} other {# letras}}
wordCount: '{word} aparece {count, plural, one {# vez} many {# de veces} other {# veces}}.'
wordRatio: Es {ratio} veces lo que daría el azar.
pointAtCell: Señala una celda para ver su palabra.
chanceKey: El azul indica menos veces que por azar, y el naranja, más.
shadedWords: El tono de cada celda depende de su palabra. La más rara es {rarest}, y la más frecuente, {commonest}.
