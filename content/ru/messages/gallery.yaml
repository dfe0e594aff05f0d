sides: Стороны
show: Показать
all: Все
maps: Отображения
films: Фильмы
shown: '{games, plural, one {# игра} few {# игры} many {# игр} other {# игры}}'
