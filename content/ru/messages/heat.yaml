hits: '{hits, plural, one {# попадание} few {# попадания} many {# попаданий} other {# попадания}}'
