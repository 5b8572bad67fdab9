/** Spanish for the engine's errors, model-translated. */
export default {
  '"{name}" is an address, so it cannot be a name.': '«{name}» es una dirección y no puede ser un nombre.',
  '"{ref}" is on several sheets.': '«{ref}» está en varias hojas.',
  '`{name}` must be {least} or more.': '`{name}` debe ser {least} o más.',
  'A name is unknown.': 'Hay un nombre desconocido.',
  'A value has the wrong type.': 'Un valor tiene un tipo incorrecto.',
  'Cannot hide "{name}": a workbook needs at least one sheet that is not hidden.':
    'No se puede ocultar «{name}»: un libro necesita al menos una hoja visible.',
  'Cannot merge cells of the array at {ref}.': 'No se pueden combinar celdas de la matriz de {ref}.',
  'Cannot move part of the merged cell {range}. Unmerge it first.':
    'No se puede mover parte de la celda combinada {range}. Sepárela primero.',
  'Cannot remove "{name}": a workbook needs at least one sheet that is not hidden.':
    'No se puede eliminar «{name}»: un libro necesita al menos una hoja visible.',
  'Cannot remove "{name}": a workbook needs at least one sheet.':
    'No se puede eliminar «{name}»: un libro necesita al menos una hoja.',
  'Cannot sort part of the array at {ref}. Use SORT in its formula.':
    'No se puede ordenar parte de la matriz de {ref}. Use SORT en su fórmula.',
  'Cannot sort part of the merged cell {range}. Unmerge it first.':
    'No se puede ordenar parte de la celda combinada {range}. Sepárela primero.',
  'Circular reference: {path}. Change one of these formulas.':
    'Referencia circular: {path}. Cambie una de estas fórmulas.',
  'Could not find {value}.': 'No se encontró {value}.',
  'Division by zero.': 'División por cero.',
  'Expected "{sign}", but the formula ends.': 'Falta «{sign}» al final de la fórmula.',
  'Expected a number, but got the text "{text}".': 'Se esperaba un número, no el texto «{text}».',
  'Expected a value, but found "{text}".': 'Falta un valor antes de «{text}».',
  'Expected a value, but the formula ends.': 'Falta un valor al final de la fórmula.',
  'Expected an operator, but found "{text}".': 'Falta un operador antes de «{text}».',
  'Missing the closing {sign}.': 'Falta el {sign} de cierre.',
  'No value is available.': 'No hay ningún valor disponible.',
  'Nothing passes the filter. Give a third argument for that case.':
    'Nada pasa el filtro. Indique un tercer argumento para ese caso.',
  'That would make too many merged cells. Choose a smaller range.':
    'Serían demasiadas celdas combinadas. Elija un rango más pequeño.',
  'The array is empty.': 'La matriz está vacía.',
  'The array needs {range}. Clear {ref}.': 'La matriz necesita {range}. Borre {ref}.',
  'The cell that this refers to is gone.': 'La celda a la que se refiere ya no existe.',
  'The formula cannot be read.': 'No se puede leer la fórmula.',
  'The formula depends on itself.': 'La fórmula depende de sí misma.',
  'The formula takes too much work.': 'La fórmula exige demasiado cálculo.',
  'The name `{name}` is already taken.': 'El nombre `{name}` ya está en uso.',
  'The number is too large.': 'El número es demasiado grande.',
  'The ranges differ in size.': 'Los rangos tienen distinto tamaño.',
  'The ranges have no cell in common.': 'Los rangos no tienen ninguna celda en común.',
  'The reference is off the sheet.': 'La referencia está fuera de la hoja.',
  'The reference is to cells that were deleted.': 'La referencia apunta a celdas eliminadas.',
  'The result cannot be held in a cell.': 'El resultado no se puede guardar en una celda.',
  'The result is not a finite number.': 'El resultado no es un número finito.',
  'The sheet name "{name}" is already taken.': 'El nombre de hoja «{name}» ya está en uso.',
  'There are no numbers.': 'No hay números.',
  'There is no room for the array.': 'No hay espacio para la matriz.',
  'There is no sheet "{name}".': 'No existe la hoja «{name}».',
  'Unknown function `{name}`.': 'Función desconocida `{name}`.',
  'Unknown function `{name}`. Did you mean `{other}`?':
    'Función desconocida `{name}`. ¿Quiso decir `{other}`?',
  'Unknown name `{name}`. Define it, or check the spelling.':
    'Nombre desconocido `{name}`. Defínalo o revise la ortografía.',
  'Unknown name `{name}`. Did you mean `{other}`?': 'Nombre desconocido `{name}`. ¿Quiso decir `{other}`?',
  'Waiting for a result.': 'Esperando un resultado.',
  '{signature} cannot take {number} arguments.': '{signature} no admite {number} argumentos.',
};
