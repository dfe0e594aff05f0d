sides: Стороны
all: Все
maps: Отображения
shown: '{games, plural, one {# игра} few {# игры} many {# игр} other {# игры}}'
