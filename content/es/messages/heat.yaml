hits: '{hits, plural, one {# impacto} many {# de impactos} other {# impactos}}'
