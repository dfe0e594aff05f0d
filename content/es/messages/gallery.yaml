sides: Lados
show: Mostrar
all: Todos
maps: Transformaciones
films: Películas
shown: '{games, plural, one {# juego} other {# juegos}}'
