hits: '{hits, plural, one {# hit} other {# hits}}'
