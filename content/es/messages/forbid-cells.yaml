label: Prohibir celdas en el tablero
noLevel: No
level: Nivel {level, number}
howTo: Haz clic en una celda, o tócala, para prohibir su serie, y otra vez para permitirla. Las celdas grises ya están cerradas. Para arrastrar las esquinas, desactiva esta opción.
cell: Celda
forbid: Prohibir esta celda
allow: Permitir esta celda
open: La celda {cell} viene de la serie {run}, que está permitida.
forbidden: La celda {cell} está prohibida, así que la serie {run} nunca se da.
shut: La celda {cell} ya está cerrada. El resto del juego impide que se dé la serie {run}.
overlaps: Otras celdas se superponen a ella, y sus puntos aún pueden caer ahí. Un clic elige la celda con el centro más cercano.
spills: En este juego las copias se salen del polígono, así que los puntos pueden caer fuera de sus celdas.
noGame: Con la regla actual, ninguna partida puede continuar. Vuelve a permitir una celda o pulsa «Deshacer».
noCells: Los saltos de longitud fija no hacen copias del tablero, así que no hay celdas en las que hacer clic.
