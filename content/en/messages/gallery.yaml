# The filter, by the number of a polygon's sides
sides: Sides
all: All
maps: Maps
films: Films
shown: '{games, plural, one {# game} other {# games}}'
