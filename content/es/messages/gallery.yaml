sides: Lados
all: Todos
maps: Transformaciones
films: Películas
shown: '{games, plural, one {# juego} other {# juegos}}'
