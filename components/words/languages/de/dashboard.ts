/** German for dashboards and fields, model-translated. */
export default {
  '"{type}" is no type of chart. Use one of {types}.': '„{type}“ ist kein Diagrammtyp. Möglich sind {types}.',
  '"{type}" is no type of input. Use one of {types}.': '„{type}“ ist kein Eingabetyp. Möglich sind {types}.',
  'Chart data': 'Diagrammdaten',
  'Check {field}': '{field} prüfen',
  'Check {field} and {other}|Check {field} and {count} more fields':
    '{field} und {other} prüfen|{field} und {count} weitere Felder prüfen',
  'Enter a number of {unit}, or a number with a unit of the same kind.':
    'Geben Sie eine Zahl in {unit} oder mit einer gleichartigen Einheit ein.',
  'Enter {bound} or less.': 'Geben Sie höchstens {bound} ein.',
  'Enter {bound} or more.': 'Geben Sie mindestens {bound} ein.',
  'It has 1 record, and the page shows {shown}.|It has {count} records, and the page shows {shown}.':
    'Die Liste hat 1 Datensatz, die Seite zeigt {shown}.|Die Liste hat {count} Datensätze, die Seite zeigt {shown}.',
  'It is no list of records.': 'Das ist keine Liste von Datensätzen.',
  Result: 'Ergebnis',
  'The chart needs a formula in its `y` attribute.': 'Das Diagramm braucht eine Formel im Attribut `y`.',
  'The first {most} of {count} columns.': 'Die ersten {most} von {count} Spalten.',
  'The first {most} of {count} rows.': 'Die ersten {most} von {count} Zeilen.',
  'This input needs a name.': 'Dieses Feld braucht einen Namen.',
};
