tag: ru
listTag: ru
