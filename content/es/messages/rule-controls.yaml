ring: Avances desde el {from, select, 0 {vértice repetido} 1 {último vértice} 2 {penúltimo vértice} other {vértice de hace {from, number} jugadas}}
ringOrigin: >-
  {from, select, 0 {vértice repetido} 1 {último vértice} 2 {penúltimo vértice} other {vértice de hace {from, number} jugadas}}
forbidOffset: Prohibir el avance {offset, number}
forbidden: Prohibidos
allowed: Permitidos
rows: 'Fila: el avance anterior.'
columns: 'Columna: el avance siguiente.'
crosses: Una cruz lo prohíbe.
forbidPair: Tras el avance {previous, number}, prohibir el avance {next, number}
