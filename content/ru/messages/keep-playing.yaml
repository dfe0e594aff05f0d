openLastFigure: Открыть последнюю модель в {page, select, playground {песочнице} other {редакторе}}
