sides: Lados
all: Todos
maps: Transformaciones
shown: '{games, plural, one {# juego} other {# juegos}}'
