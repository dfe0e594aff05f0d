openIn: Открыть в {page, select, playground {песочнице} other {редакторе}}
embed: Встроить
start: старт
theStart: Старт
handle: '{label}. Двигайте клавишами со стрелками.'
pen: Карандаш
