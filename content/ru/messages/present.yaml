bar: Показ
leave: Выйти
settings: Настройки
text: Текст
code: QR-код
codeInShort: QR
keys: Клавиши
place: Слайд {slide, number} из {slides, number}
previous: Назад
next: Далее
slides: Слайды
hands: Голосование
clearAllHands: Сбросить голоса этого урока
unblank: Снова показать экран
nextKeys: Page Down, →, ↓, пробел
previousKeys: Page Up, ←, ↑
blankKeys: B или точка
leaveKey: Esc
dieKeys: От 1 до 6
showsNotes: Текст или настройки
showsSlides: Все слайды
showsCode: QR-код этого адреса
blanks: Погасить экран
showsKeys: Этот список
starts: Начать или вернуться
entersDie: Ввести бросок настоящего кубика
codeTitle: Откройте у себя
codePicture: QR-код адреса
codeTooLong: >-
  Этот адрес слишком длинный для QR-кода. Предел — {limit, plural, one {# символ} few {# символа}
  many {# символов} other {# символа}}. Лучше отправьте ссылку.
onlyLocal: >-
  Этот адрес открывается только на этом компьютере. Откройте для показа курс, размещённый на сервере,
  или выполните <code>{command}</code> и откройте сетевой адрес, который выведет команда.
fullScreen: Во весь экран
frameForbids: Этот фрейм не разрешает полноэкранный режим. Ему нужен атрибут allowfullscreen.
browserLacks: Этот браузер не умеет показывать страницу во весь экран.
browserRefused: Браузер не включил полноэкранный режим. Попробуйте через его меню.
