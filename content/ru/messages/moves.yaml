pickAndJump: >-
  Выберите {targets, select, midpoints {угол или середину стороны} center {угол или центр} both
  {угол, середину стороны или центр} other {угол}} {isRegular, select, true {} other {этого }}{n,
  select, 3 {треугольника} 4 {{isRegular, select, true {квадрата} other {четырёхугольника}}} 5
  {пятиугольника} 6 {шестиугольника} 7 {семиугольника} 8 {восьмиугольника} other {{n,
  number}-угольника}}{die, select, loaded { с помощью нечестного кубика} partial { с помощью кубика
  (на нём не выпадает {never})} other {}}{jump, select, own {.} fixed { и прыгните в ту сторону на
  расстояние {length}.} halfway { и прыгните туда на половину пути.} all { и прыгните прямо туда.}
  none { и не приближайтесь к этому месту.} past { и прыгните туда на {share, number, percent} пути,
  с перелётом.} away { и отступите оттуда так, чтобы расстояние умножилось на {r}.} other { и
  прыгните туда на {share, number, percent} пути.}}
ownJump: >-
  Если это вершина {vertices}, {jump, select, halfway {прыгните к ней на половину пути} all
  {прыгните прямо в неё} none {не приближайтесь к ней} past {прыгните к ней на {share, number,
  percent} пути, с перелётом} away {отступите от неё так, чтобы расстояние умножилось на {r}} other
  {прыгните к ней на {share, number, percent} пути}}.
turn: >-
  Затем поверните точку вокруг этой вершины на {degrees}° {isClockwise, select, true {по часовой
  стрелке} other {против часовой стрелки}}.
ownTurn: >-
  Если это вершина {vertices}, затем поверните точку вокруг неё на {degrees}° {isClockwise, select,
  true {по часовой стрелке} other {против часовой стрелки}}.
