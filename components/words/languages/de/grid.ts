/** German for the grid and its commands, model-translated. */
export default {
  'A date stored as text': 'Als Text gespeichertes Datum',
  'A number stored as text': 'Als Text gespeicherte Zahl',
  'A time stored as text': 'Als Text gespeicherte Uhrzeit',
  Address: 'Adresse',
  'Alt+Down opens the list': 'Alt+Pfeil nach unten öffnet die Liste',
  'Arrow keys move between cells. To leave the grid, press Escape and then Tab.':
    'Die Pfeiltasten wechseln die Zelle. Zum Verlassen des Rasters drücken Sie Escape und dann Tab.',
  'At least one row and one column must show.':
    'Mindestens eine Zeile und eine Spalte müssen sichtbar bleiben.',
  'Cannot paste into part of the merged cell {range}. Unmerge it first.':
    'In einen Teil der verbundenen Zelle {range} lässt sich nichts einfügen. Heben Sie zuerst den Verbund auf.',
  'Changed {count} cell.|Changed {count} cells.': '{count} Zelle geändert.|{count} Zellen geändert.',
  'checkbox, Space switches it': 'Kontrollkästchen, die Leertaste schaltet um',
  'Clear contents': 'Inhalte löschen',
  'Collapse all column groups': 'Alle Spaltengruppen reduzieren',
  'Collapse all row groups': 'Alle Zeilengruppen reduzieren',
  'Commands for {range}': 'Befehle für {range}',
  'Continue {from} over {range}?': '{from} über {range} fortsetzen?',
  'Convert all in column {column}': 'Alle in Spalte {column} umwandeln',
  'Convert all in the selection': 'Alle in der Auswahl umwandeln',
  'Convert to a date': 'In ein Datum umwandeln',
  'Convert to a number': 'In eine Zahl umwandeln',
  'Convert to a time': 'In eine Uhrzeit umwandeln',
  'Copied the values of the rows that show.': 'Die Werte der sichtbaren Zeilen wurden kopiert.',
  'Dates were copied as they are shown, without the year or the day. Import the file to get them whole.':
    'Datumsangaben wurden wie angezeigt kopiert, ohne Jahr oder Tag. Importieren Sie die Datei, um sie ganz zu erhalten.',
  Del: 'Entf',
  'Delete column|Delete {count} columns': 'Spalte löschen|{count} Spalten löschen',
  'example.com or B2': 'example.com oder B2',
  'Expand all column groups': 'Alle Spaltengruppen erweitern',
  'Expand all row groups': 'Alle Zeilengruppen erweitern',
  'Fill down': 'Nach unten ausfüllen',
  'Fill right': 'Nach rechts ausfüllen',
  'Fit column width': 'Spaltenbreite anpassen',
  'Follow link': 'Link folgen',
  'Freeze panes here': 'Fenster hier fixieren',
  'Freeze up to column {column}': 'Bis Spalte {column} fixieren',
  'Freeze up to row {row}': 'Bis Zeile {row} fixieren',
  'Give a web address, an e-mail address, or a cell or name of this workbook.':
    'Geben Sie eine Webadresse, eine E-Mail-Adresse oder eine Zelle oder einen Namen dieser Arbeitsmappe an.',
  'Go there': 'Dorthin gehen',
  'Go to the error in {ref}': 'Zum Fehler in {ref} gehen',
  Group: 'Gruppieren',
  'Group columns': 'Spalten gruppieren',
  'Group rows': 'Zeilen gruppieren',
  'Hide and show': 'Aus- und einblenden',
  'Hide column|Hide {count} columns': 'Spalte ausblenden|{count} Spalten ausblenden',
  'Hide row|Hide {count} rows': 'Zeile ausblenden|{count} Zeilen ausblenden',
  'Hide {lines}': '{lines} ausblenden',
  'Include {range}': '{range} einbeziehen',
  'Insert column left|Insert {count} columns left': 'Spalte links einfügen|{count} Spalten links einfügen',
  'Insert column right|Insert {count} columns right':
    'Spalte rechts einfügen|{count} Spalten rechts einfügen',
  'Insert row below|Insert {count} rows below': 'Zeile unterhalb einfügen|{count} Zeilen unterhalb einfügen',
  'Its range stops short at {range}.': 'Ihr Bereich umfasst nur {range}.',
  Link: 'Link',
  'Links of this kind are not opened': 'Links dieser Art werden nicht geöffnet',
  'Link…': 'Link…',
  'Mend all in column {column}': 'Alle in Spalte {column} korrigieren',
  'Mend all in the selection': 'Alle in der Auswahl korrigieren',
  'Name for {range}': 'Name für {range}',
  'Name this cell…': 'Zelle benennen…',
  'Name this range…': 'Bereich benennen…',
  'named {name}': 'benannt als {name}',
  'Not live': 'Wird nicht aktualisiert',
  'Note on {cell}': 'Notiz zu {cell}',
  'Note…': 'Notiz…',
  'Nothing was copied: the ranges must share their rows or their columns.':
    'Nichts wurde kopiert: Die Bereiche müssen dieselben Zeilen oder Spalten haben.',
  'Nothing was copied: these rows are hidden.': 'Nichts wurde kopiert: Diese Zeilen sind ausgeblendet.',
  'Nothing was cut: several ranges cannot be moved at once.':
    'Nichts wurde ausgeschnitten: Mehrere Bereiche lassen sich nicht zugleich verschieben.',
  'Numbers were copied as they are shown, and may be rounded. Import the file to get every digit.':
    'Zahlen wurden wie angezeigt kopiert und sind vielleicht gerundet. Importieren Sie die Datei, um alle Stellen zu erhalten.',
  'One cell there is not empty.|{count} cells there are not empty.':
    'Eine Zelle dort ist nicht leer.|{count} Zellen dort sind nicht leer.',
  'Only a copy of one cell can be pasted into several ranges.':
    'In mehrere Bereiche lässt sich nur die Kopie einer einzelnen Zelle einfügen.',
  'Open link': 'Link öffnen',
  Paste: 'Einfügen',
  'Paste values only': 'Nur Werte einfügen',
  Remove: 'Entfernen',
  'Rename this cell…': 'Zelle umbenennen…',
  'Rename this range…': 'Bereich umbenennen…',
  'Replace what is in {range}?': 'Inhalt von {range} ersetzen?',
  Row: 'Zeile',
  'Saved result': 'Gespeichertes Ergebnis',
  Shift: 'Umschalt',
  'Show all columns': 'Alle Spalten einblenden',
  'Show all rows': 'Alle Zeilen einblenden',
  'Show hidden columns': 'Spalten einblenden',
  'Show hidden rows': 'Zeilen einblenden',
  'Show {lines}': '{lines} einblenden',
  'Some cells were copied as ###, without their values. Widen their columns and copy them again.':
    'Einige Zellen wurden als ### kopiert, ohne ihre Werte. Verbreitern Sie die Spalten und kopieren Sie erneut.',
  'Sums leave it out, and it sorts as text.': 'Summen lassen den Wert aus, und er wird als Text sortiert.',
  'That is too many cells to copy at once.': 'Das sind zu viele Zellen für eine Kopie.',
  'The browser did not let this menu copy. Use the keyboard.':
    'Der Browser lässt dieses Menü nicht kopieren. Verwenden Sie die Tastatur.',
  'The browser did not let this menu cut. Use the keyboard.':
    'Der Browser lässt dieses Menü nicht ausschneiden. Verwenden Sie die Tastatur.',
  'The browser did not let this menu read the clipboard. Paste with the keyboard.':
    'Der Browser lässt dieses Menü die Zwischenablage nicht lesen. Fügen Sie mit der Tastatur ein.',
  'The copied cells do not fit: they would pass the edge of the sheet.':
    'Die kopierten Zellen passen nicht: Sie würden über den Blattrand reichen.',
  "The copied dates do not tell the day from the month, and were read in this workbook's order.":
    'In den kopierten Datumsangaben sind Tag und Monat nicht zu unterscheiden. Sie wurden in der Reihenfolge dieser Arbeitsmappe gelesen.',
  'The name "{name}" is taken.': 'Der Name „{name}“ ist vergeben.',
  'There is no empty row under the selection for its totals.':
    'Unter der Auswahl ist keine leere Zeile für die Summen.',
  'This formula cannot be calculated here, and the result from the file was for other inputs.':
    'Diese Formel lässt sich hier nicht berechnen, und das Ergebnis aus der Datei galt für andere Eingaben.',
  'This formula cannot be calculated here. The result from the file stands until one of its inputs changes.':
    'Diese Formel lässt sich hier nicht berechnen. Das Ergebnis aus der Datei gilt, bis sich eine ihrer Eingaben ändert.',
  'This formula reads {sheets} in another workbook, as it was when the file was saved.':
    'Diese Formel liest {sheets} in einer anderen Arbeitsmappe, mit dem Stand beim Speichern der Datei.',
  'This link leads nowhere': 'Dieser Link führt ins Leere',
  'This merged cell hides a value in {ref}, which formulas still read.':
    'Diese verbundene Zelle verdeckt einen Wert in {ref}, den Formeln weiterhin lesen.',
  'This total leaves out {range}': 'Diese Summe lässt {range} aus',
  'This value breaks the cell’s rule': 'Dieser Wert verletzt die Regel der Zelle',
  'Too many separate rows to delete at once. Sort by the filtered column first, which brings them together.':
    'Zu viele getrennte Zeilen, um sie zugleich zu löschen. Sortieren Sie zuerst nach der gefilterten Spalte, dann stehen sie beisammen.',
  'Unfreeze panes': 'Fixierung aufheben',
  'Ungroup columns': 'Spaltengruppierung aufheben',
  'Ungroup rows': 'Zeilengruppierung aufheben',
  '{ranges} selected': '{ranges} ausgewählt',
};
