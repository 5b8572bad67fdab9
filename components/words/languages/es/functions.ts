/** Spanish for the functions' lines of help, model-translated. */
export default {
  'A number raised to a power.': 'Un número elevado a una potencia.',
  'A number without its sign.': 'Un número sin su signo.',
  'A text in capitals.': 'Un texto en mayúsculas.',
  'A text in small letters.': 'Un texto en minúsculas.',
  'Adds numbers where a range meets a criterion, such as ">5" or "a*".':
    'Suma los números donde un rango cumple un criterio, como ">5" o "a*".',
  'Adds numbers where every range meets its criterion.':
    'Suma los números donde cada rango cumple su criterio.',
  'Adds numbers.': 'Suma números.',
  'An array of evenly spaced numbers, filled row by row.':
    'Una matriz de números equidistantes, rellenada fila a fila.',
  'Counts numbers.': 'Cuenta números.',
  'Counts the cells that meet a criterion, such as ">5" or "a*".':
    'Cuenta las celdas que cumplen un criterio, como ">5" o "a*".',
  'Counts the places where every range meets its criterion.':
    'Cuenta las posiciones donde cada rango cumple su criterio.',
  'Counts values that are not blank.': 'Cuenta los valores no vacíos.',
  'Finds a value among keys and gives the matching row or column of results. The modes are those of XMATCH.':
    'Busca un valor entre claves y da la fila o columna de resultados correspondiente. Los modos son los de XMATCH.',
  "Finds a value in a table's first column and gives another cell of its row. For an exact match, `sorted` must be FALSE.":
    'Busca un valor en la primera columna de una tabla y da otra celda de su fila. Para una coincidencia exacta, `sorted` debe ser FALSE.',
  "Finds a value in a table's first row and gives another cell of its column. For an exact match, `sorted` must be FALSE.":
    'Busca un valor en la primera fila de una tabla y da otra celda de su columna. Para una coincidencia exacta, `sorted` debe ser FALSE.',
  'Gives a value, or a fallback if that value is an error.':
    'Da un valor, o una alternativa si ese valor es un error.',
  'Gives one value if a test is true and another if it is false.':
    'Da un valor si una prueba es verdadera y otro si es falsa.',
  'Gives the value after the first test that is true.':
    'Da el valor que sigue a la primera prueba verdadera.',
  'Joins texts, ranges and arrays into one text.': 'Une textos, rangos y matrices en un solo texto.',
  'Joins texts, ranges and arrays with a separator between them.':
    'Une textos, rangos y matrices con un separador.',
  'Multiplies arrays element by element, and adds the products.':
    'Multiplica matrices elemento a elemento y suma los productos.',
  'Multiplies numbers.': 'Multiplica números.',
  'Removes all spaces but single ones between words.': 'Quita todos los espacios, salvo uno entre palabras.',
  'Replaces every occurrence of a text, or only the nth.':
    'Reemplaza cada aparición de un texto, o solo la enésima.',
  'Rounds away from zero, to a number of decimal places.':
    'Redondea alejándose de cero, a un número de decimales.',
  'Rounds down to a whole number.': 'Redondea al entero inferior.',
  'Rounds to a number of decimal places; halves go away from zero.':
    'Redondea a un número de decimales; las mitades se alejan de cero.',
  'Rounds toward zero, to a number of decimal places.': 'Redondea hacia cero, a un número de decimales.',
  'Sorts the rows of an array by one or more of its columns. Order: 1 ascending, -1 descending.':
    'Ordena las filas de una matriz por una o varias columnas. Orden: 1 ascendente, -1 descendente.',
  'The arithmetic mean.': 'La media aritmética.',
  'The characters of a text from a position on, counted from 1.':
    'Los caracteres de un texto a partir de una posición, contada desde 1.',
  'The day of the month of a date.': 'El día del mes de una fecha.',
  'The day of the week: 1 is Sunday, or Monday with type 2. With type 3, Monday is 0.':
    'El día de la semana: 1 es domingo, o lunes con el tipo 2. Con el tipo 3, el lunes es 0.',
  'The distinct rows or columns of an array, ignoring case.':
    'Las filas o columnas distintas de una matriz, sin distinguir mayúsculas.',
  'The element at a row and a column, counted from 1. A 0 gives the whole column or row.':
    'El elemento en una fila y una columna, contadas desde 1. Un 0 da toda la columna o la fila.',
  'The first characters of a text.': 'Los primeros caracteres de un texto.',
  'The future value of equal payments and a present amount.':
    'El valor futuro de pagos iguales y de un importe actual.',
  'The interest rate per period of a loan or an annuity.':
    'La tasa de interés por periodo de un préstamo o una anualidad.',
  'The internal rate of return of flows, one per period.':
    'La tasa interna de retorno de flujos, uno por periodo.',
  'The k-th largest number.': 'El k-ésimo número mayor.',
  'The k-th smallest number.': 'El k-ésimo número menor.',
  'The largest number.': 'El número mayor.',
  'The last characters of a text.': 'Los últimos caracteres de un texto.',
  'The last day of the month, some months later or earlier.':
    'El último día del mes, unos meses después o antes.',
  'The local date and time, as of the last recalculation.':
    'La fecha y la hora locales en el último recálculo.',
  'The local date, as of the last recalculation.': 'La fecha local en el último recálculo.',
  'The mean of numbers where a range meets a criterion, such as ">5" or "a*".':
    'La media de los números donde un rango cumple un criterio, como ">5" o "a*".',
  'The mean of numbers where every range meets its criterion.':
    'La media de los números donde cada rango cumple su criterio.',
  'The middle number, or the mean of the middle two.': 'El número central, o la media de los dos centrales.',
  'The month of a date, from 1 to 12.': 'El mes de una fecha, de 1 a 12.',
  'The net present value of flows at the end of each period.':
    'El valor actual neto de flujos al final de cada periodo.',
  'The number of characters in a text.': 'El número de caracteres de un texto.',
  'The payment in each period of a loan or an annuity. Money paid out is negative; `due` 1 pays at the start of each period.':
    'El pago por periodo de un préstamo o una anualidad. El dinero pagado es negativo; con `due` 1 se paga al inicio de cada periodo.',
  'The position of a value among keys. Type 0 is an exact match; 1 needs ascending keys, and -1 descending.':
    'La posición de un valor entre claves. El tipo 0 es exacto; 1 requiere claves ascendentes y -1, descendentes.',
  'The position of one text in another, minding case.':
    'La posición de un texto en otro, distinguiendo mayúsculas.',
  'The present value of equal payments and a future amount.':
    'El valor actual de pagos iguales y de un importe futuro.',
  'The remainder of a division, with the sign of the divisor.':
    'El resto de una división, con el signo del divisor.',
  'The rows or columns of an array whose test is true.':
    'Las filas o columnas de una matriz cuya prueba es verdadera.',
  'The same day some months later or earlier.': 'El mismo día unos meses después o antes.',
  'The serial number of a date. Months and days may overflow.':
    'El número de serie de una fecha. Los meses y los días pueden desbordarse.',
  'The smallest number.': 'El número menor.',
  'The square root.': 'La raíz cuadrada.',
  'The working days from one date to another, counting both.':
    'Los días laborables de una fecha a otra, ambas incluidas.',
  'The year of a date.': 'El año de una fecha.',
  'Whether a test is false.': 'Indica si una prueba es falsa.',
  'Whether a value is a number.': 'Indica si un valor es un número.',
  'Whether a value is blank.': 'Indica si un valor está vacío.',
  'Whether any test is true.': 'Indica si alguna prueba es verdadera.',
  'Whether every test is true.': 'Indica si todas las pruebas son verdaderas.',
  'Writes a number or a date in a format.': 'Escribe un número o una fecha con un formato.',
};
