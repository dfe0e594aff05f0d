# The playground's rules by name. Each says which vertex may not come next, on a small button.
label: Well-known rules
any: Any vertex
same: Not the same vertex twice
next: Not the next vertex
# A polygon with an odd number of corners has two vertices opposite each one.
opposite: '{count, plural, =1 {Not the opposite vertex} other {Not an opposite vertex}}'
neighbor: Not a neighbor
afterRepeat: Not a neighbor after a repeat
beforeLast: Not the vertex before last
# Not one step on from the last vertex, nor one step back from the vertex before it.
bothWays: 'Two rings: not 1 on, not 1 back'
