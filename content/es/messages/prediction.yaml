beforeGuess: Cualquier predicción es un buen comienzo.
afterGuess: Tu predicción está anotada. El paso siguiente la pone a prueba.
hands: 'Votos: {choice}'
oneHandLess: 'Un voto menos: {choice}'
oneHandMore: 'Un voto más: {choice}'
clearHands: Borrar los votos
youGuessed: Elegiste «{choice}».
