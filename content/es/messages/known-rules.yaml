label: Reglas conocidas
any: Cualquier vértice
same: Sin repetir vértice
next: Nunca el siguiente
opposite: '{count, plural, =1 {Nunca el opuesto} other {Nunca un opuesto}}'
neighbor: Nunca un vecino
afterRepeat: Nunca un vecino tras repetir
beforeLast: Nunca el penúltimo
bothWays: 'Dos anillos: ni +1 ni −1'
