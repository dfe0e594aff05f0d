hits: '{hits, plural, one {# раз} few {# раза} many {# раз} other {# раза}}'
