name: Español
tag: es
listTag: es
lookAlikes: ''
