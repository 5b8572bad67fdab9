/** Spanish for dashboards and fields, model-translated. */
export default {
  '"{type}" is no type of chart. Use one of {types}.':
    '«{type}» no es un tipo de gráfico. Use uno de estos: {types}.',
  '"{type}" is no type of input. Use one of {types}.':
    '«{type}» no es un tipo de campo. Use uno de estos: {types}.',
  'Chart data': 'Datos del gráfico',
  'Check {field}': 'Revise {field}',
  'Check {field} and {other}|Check {field} and {count} more fields':
    'Revise {field} y {other}|Revise {field} y {count} campos más',
  'Enter a number of {unit}, or a number with a unit of the same kind.':
    'Escriba un número en {unit} o con una unidad de la misma magnitud.',
  'Enter {bound} or less.': 'Escriba {bound} o menos.',
  'Enter {bound} or more.': 'Escriba {bound} o más.',
  'It has 1 record, and the page shows {shown}.|It has {count} records, and the page shows {shown}.':
    'Tiene 1 registro y la página muestra {shown}.|Tiene {count} registros y la página muestra {shown}.',
  'It is no list of records.': 'No es una lista de registros.',
  Result: 'Resultado',
  'The chart needs a formula in its `y` attribute.': 'El gráfico necesita una fórmula en su atributo `y`.',
  'The first {most} of {count} columns.': 'Las primeras {most} de {count} columnas.',
  'The first {most} of {count} rows.': 'Las primeras {most} de {count} filas.',
  'This input needs a name.': 'Este campo necesita un nombre.',
};
