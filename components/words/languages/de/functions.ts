/** German for the functions' lines of help, model-translated. */
export default {
  'A number raised to a power.': 'Die Potenz einer Zahl.',
  'A number without its sign.': 'Eine Zahl ohne ihr Vorzeichen.',
  'A text in capitals.': 'Ein Text in Großbuchstaben.',
  'A text in small letters.': 'Ein Text in Kleinbuchstaben.',
  'Adds numbers where a range meets a criterion, such as ">5" or "a*".':
    'Addiert Zahlen, wo ein Bereich ein Kriterium wie ">5" oder "a*" erfüllt.',
  'Adds numbers where every range meets its criterion.':
    'Addiert Zahlen, wo jeder Bereich sein Kriterium erfüllt.',
  'Adds numbers.': 'Addiert Zahlen.',
  'An array of evenly spaced numbers, filled row by row.':
    'Eine Matrix von Zahlen in gleichem Abstand, zeilenweise gefüllt.',
  'Counts numbers.': 'Zählt Zahlen.',
  'Counts the cells that meet a criterion, such as ">5" or "a*".':
    'Zählt die Zellen, die ein Kriterium wie ">5" oder "a*" erfüllen.',
  'Counts the places where every range meets its criterion.':
    'Zählt die Stellen, an denen jeder Bereich sein Kriterium erfüllt.',
  'Counts values that are not blank.': 'Zählt Werte, die nicht leer sind.',
  'Finds a value among keys and gives the matching row or column of results. The modes are those of XMATCH.':
    'Sucht einen Wert unter Schlüsseln und liefert die passende Zeile oder Spalte der Ergebnisse. Die Modi sind die von XMATCH.',
  "Finds a value in a table's first column and gives another cell of its row. For an exact match, `sorted` must be FALSE.":
    'Sucht einen Wert in der ersten Spalte einer Tabelle und liefert eine andere Zelle seiner Zeile. Für genaue Treffer muss `sorted` FALSE sein.',
  "Finds a value in a table's first row and gives another cell of its column. For an exact match, `sorted` must be FALSE.":
    'Sucht einen Wert in der ersten Zeile einer Tabelle und liefert eine andere Zelle seiner Spalte. Für genaue Treffer muss `sorted` FALSE sein.',
  'Gives a value, or a fallback if that value is an error.':
    'Liefert einen Wert oder, wenn dieser ein Fehler ist, einen Ersatz.',
  'Gives one value if a test is true and another if it is false.':
    'Liefert einen Wert, wenn eine Bedingung wahr ist, und sonst einen anderen.',
  'Gives the value after the first test that is true.': 'Liefert den Wert nach der ersten wahren Bedingung.',
  'Joins texts, ranges and arrays into one text.': 'Verkettet Texte, Bereiche und Matrizen zu einem Text.',
  'Joins texts, ranges and arrays with a separator between them.':
    'Verkettet Texte, Bereiche und Matrizen mit einem Trennzeichen.',
  'Multiplies arrays element by element, and adds the products.':
    'Multipliziert Matrizen elementweise und addiert die Produkte.',
  'Multiplies numbers.': 'Multipliziert Zahlen.',
  'Removes all spaces but single ones between words.':
    'Entfernt alle Leerzeichen außer einzelnen zwischen Wörtern.',
  'Replaces every occurrence of a text, or only the nth.':
    'Ersetzt jedes Vorkommen eines Texts oder nur das n-te.',
  'Rounds away from zero, to a number of decimal places.':
    'Rundet von null weg auf eine Anzahl Dezimalstellen.',
  'Rounds down to a whole number.': 'Rundet auf eine ganze Zahl ab.',
  'Rounds to a number of decimal places; halves go away from zero.':
    'Rundet auf eine Anzahl Dezimalstellen; Hälften von null weg.',
  'Rounds toward zero, to a number of decimal places.': 'Rundet zur Null hin auf eine Anzahl Dezimalstellen.',
  'Sorts the rows of an array by one or more of its columns. Order: 1 ascending, -1 descending.':
    'Sortiert die Zeilen einer Matrix nach einer oder mehreren Spalten. Reihenfolge: 1 aufsteigend, -1 absteigend.',
  'The arithmetic mean.': 'Das arithmetische Mittel.',
  'The characters of a text from a position on, counted from 1.':
    'Die Zeichen eines Texts ab einer Position, ab 1 gezählt.',
  'The day of the month of a date.': 'Der Tag des Monats eines Datums.',
  'The day of the week: 1 is Sunday, or Monday with type 2. With type 3, Monday is 0.':
    'Der Wochentag: 1 ist Sonntag, bei Typ 2 Montag. Bei Typ 3 ist Montag 0.',
  'The distinct rows or columns of an array, ignoring case.':
    'Die verschiedenen Zeilen oder Spalten einer Matrix, ohne Rücksicht auf Großschreibung.',
  'The element at a row and a column, counted from 1. A 0 gives the whole column or row.':
    'Das Element in einer Zeile und Spalte, ab 1 gezählt. 0 liefert die ganze Spalte oder Zeile.',
  'The first characters of a text.': 'Die ersten Zeichen eines Texts.',
  'The future value of equal payments and a present amount.':
    'Der Endwert gleicher Zahlungen und eines heutigen Betrags.',
  'The interest rate per period of a loan or an annuity.':
    'Der Zinssatz je Periode eines Kredits oder einer Rente.',
  'The internal rate of return of flows, one per period.':
    'Der interne Zinsfuß von Zahlungen, eine je Periode.',
  'The k-th largest number.': 'Die k-größte Zahl.',
  'The k-th smallest number.': 'Die k-kleinste Zahl.',
  'The largest number.': 'Die größte Zahl.',
  'The last characters of a text.': 'Die letzten Zeichen eines Texts.',
  'The last day of the month, some months later or earlier.':
    'Der letzte Tag des Monats, einige Monate später oder früher.',
  'The local date and time, as of the last recalculation.':
    'Örtliches Datum und Uhrzeit bei der letzten Neuberechnung.',
  'The local date, as of the last recalculation.': 'Das örtliche Datum bei der letzten Neuberechnung.',
  'The mean of numbers where a range meets a criterion, such as ">5" or "a*".':
    'Der Mittelwert der Zahlen, wo ein Bereich ein Kriterium wie ">5" oder "a*" erfüllt.',
  'The mean of numbers where every range meets its criterion.':
    'Der Mittelwert der Zahlen, wo jeder Bereich sein Kriterium erfüllt.',
  'The middle number, or the mean of the middle two.':
    'Die mittlere Zahl oder das Mittel der beiden mittleren.',
  'The month of a date, from 1 to 12.': 'Der Monat eines Datums, von 1 bis 12.',
  'The net present value of flows at the end of each period.':
    'Der Kapitalwert von Zahlungen am Ende jeder Periode.',
  'The number of characters in a text.': 'Die Anzahl der Zeichen eines Texts.',
  'The payment in each period of a loan or an annuity. Money paid out is negative; `due` 1 pays at the start of each period.':
    'Die Zahlung je Periode für einen Kredit oder eine Rente. Auszahlungen sind negativ; mit `due` 1 wird zu Periodenbeginn gezahlt.',
  'The position of a value among keys. Type 0 is an exact match; 1 needs ascending keys, and -1 descending.':
    'Die Position eines Werts unter Schlüsseln. Typ 0 sucht genau; 1 braucht aufsteigende Schlüssel, -1 absteigende.',
  'The position of one text in another, minding case.':
    'Die Position eines Texts in einem anderen, mit Beachtung der Großschreibung.',
  'The present value of equal payments and a future amount.':
    'Der Barwert gleicher Zahlungen und eines künftigen Betrags.',
  'The remainder of a division, with the sign of the divisor.':
    'Der Rest einer Division, mit dem Vorzeichen des Divisors.',
  'The rows or columns of an array whose test is true.':
    'Die Zeilen oder Spalten einer Matrix, deren Bedingung wahr ist.',
  'The same day some months later or earlier.': 'Derselbe Tag einige Monate später oder früher.',
  'The serial number of a date. Months and days may overflow.':
    'Die fortlaufende Zahl eines Datums. Monate und Tage dürfen überlaufen.',
  'The smallest number.': 'Die kleinste Zahl.',
  'The square root.': 'Die Quadratwurzel.',
  'The working days from one date to another, counting both.':
    'Die Arbeitstage von einem Datum bis zu einem anderen, beide mitgezählt.',
  'The year of a date.': 'Das Jahr eines Datums.',
  'Whether a test is false.': 'Ob eine Bedingung falsch ist.',
  'Whether a value is a number.': 'Ob ein Wert eine Zahl ist.',
  'Whether a value is blank.': 'Ob ein Wert leer ist.',
  'Whether any test is true.': 'Ob mindestens eine Bedingung wahr ist.',
  'Whether every test is true.': 'Ob jede Bedingung wahr ist.',
  'Writes a number or a date in a format.': 'Schreibt eine Zahl oder ein Datum in einem Format.',
};
