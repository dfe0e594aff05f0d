name: Русский
tag: ru
listTag: ru
lookAlikes: АA ВB СC ЕE НH КK МM ОO РP ТT ХX
