remains: остаётся {remains, number, percent} · точка прыгает на {jumps, number, percent} пути
overshoots: перелёт на {over, number, percent} · точка прыгает на {jumps, number, percent} пути
backsAway: остаётся {remains, number, percent} · точка пятится на {away, number, percent}
contact: Копии {contact, select, gaps {оставляют просветы} touch {едва касаются} other {перекрываются}}.
