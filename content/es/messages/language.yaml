tag: es
listTag: es
