point: ({x}; {y})
manyDigits: un número de {digits, number} cifras
