atOnce: Верно сразу
afterHelp: Верно с помощью
shown: Показано
notYet: Пока неверно
untried: Не начато
