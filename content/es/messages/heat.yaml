hits: '{hits, plural, one {# vez} many {# de veces} other {# veces}}'
