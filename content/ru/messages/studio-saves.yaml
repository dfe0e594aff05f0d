title: Сохранить и открыть
mayBeCleared: >-
  Браузер может стереть то, что хранит: Safari делает это, если не заходить на сайт семь дней.
  Надёжная копия — это файл или ссылка.
storageRefused: >-
  Хранилище этого браузера заблокировано или заполнено. Чтобы не потерять работу, скопируйте ссылку
  или скачайте файл.
nameField: Название
saveInBrowser: Сохранить в браузере
downloadFile: Скачать файл
saved: Сохранено как «{name}».
deleted: 'Удалено: «{name}».'
bringBack: Восстановить
untitled: Без названия
unreadableWork: Прежняя работа (не удалось прочитать)
numbered: '{name} ({number, number})'
page: '{page, select, playground {песочница} other {редактор}}'
open: Открыть
openNamed: Открыть «{name}»
download: Скачать
downloadNamed: Скачать «{name}»
remove: Удалить
removeNamed: Удалить «{name}»
resumed: На этом вы остановились.
lastWorkUnread: Вашу последнюю работу не удалось открыть, но она сохранена. {reason}
