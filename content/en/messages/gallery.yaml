# The filter: by the number of a polygon's sides, or by kind
sides: Sides
show: Show
all: All
maps: Maps
films: Films
shown: '{games, plural, one {# game} other {# games}}'
