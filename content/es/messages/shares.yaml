remains: Queda el {remains, number, percent} · el punto salta el {jumps, number, percent} del camino
overshoots: Se pasa un {over, number, percent} · el punto salta el {jumps, number, percent} del camino
backsAway: Queda el {remains, number, percent} · el punto retrocede un {away, number, percent}
contact: Las copias {contact, select, gaps {dejan huecos} touch {se tocan sin superponerse} other {se superponen}}.
