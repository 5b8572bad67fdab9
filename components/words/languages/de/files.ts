/** German for importing, exporting and saving, model-translated. */
export default {
  'A 3-D chart is drawn flat.': 'Ein 3D-Diagramm wird flach gezeichnet.',
  'A chart of a kind that cannot be drawn ({type}) is shown as a placeholder.':
    'Ein Diagramm eines nicht darstellbaren Typs ({type}) wird als Platzhalter gezeigt.',
  "A chart's trend line is not kept.": 'Die Trendlinie eines Diagramms wird nicht übernommen.',
  'A filter by colour or icon, or a damaged one, is not kept. Its rows stay hidden until the filter is changed.':
    'Ein Filter nach Farbe oder Symbol oder ein beschädigter Filter wird nicht übernommen. Seine Zeilen bleiben ausgeblendet, bis er geändert wird.',
  'A filter is written as the list of the values that meet its condition.':
    'Ein Filter wird als Liste der Werte geschrieben, die seine Bedingung erfüllen.',
  'A form control is not kept.': 'Ein Formularsteuerelement wird nicht übernommen.',
  "A hyperlink's screen tip is not kept.": 'Die QuickInfo eines Links wird nicht übernommen.',
  'A newer version of this app has taken over the storage. Export any unsaved edits, then reload.':
    'Eine neuere Version dieser App hat den Speicher übernommen. Exportieren Sie ungespeicherte Änderungen und laden Sie dann neu.',
  'A picture of a kind that browsers cannot draw is shown as a placeholder.':
    'Ein Bild in einem Format, das Browser nicht zeichnen können, wird als Platzhalter gezeigt.',
  'A range that some people may edit is locked like the rest of the sheet.':
    'Ein Bereich, den bestimmte Personen bearbeiten dürfen, ist wie der Rest des Blatts gesperrt.',
  "A rule's text is cut to Excel's limit of {limit} characters.":
    'Der Text einer Regel wird auf Excels Grenze von {limit} Zeichen gekürzt.',
  'A shape is shown as a placeholder.': 'Eine Form wird als Platzhalter gezeigt.',
  'A slicer is not kept.': 'Ein Datenschnitt wird nicht übernommen.',
  'A sparkline is not kept.': 'Eine Sparkline wird nicht übernommen.',
  'A text box or shape is shown as its text only.':
    'Von einem Textfeld oder einer Form wird nur der Text gezeigt.',
  'An embedded object is not kept.': 'Ein eingebettetes Objekt wird nicht übernommen.',
  'Cellwise file': 'Cellwise-Datei',
  'Choose an Excel workbook (.xlsx), a CSV or TSV file, or a Cellwise file (.json).':
    'Wählen Sie eine Excel-Arbeitsmappe (.xlsx), eine CSV- oder TSV-Datei oder eine Cellwise-Datei (.json).',
  'Data connections are not kept.': 'Datenverbindungen werden nicht übernommen.',
  'Download a copy': 'Eine Kopie herunterladen',
  Encoding: 'Kodierung',
  'Excel has one filter on a sheet, outside its tables. Of a further one, only the hidden rows are kept.':
    'Excel hat außerhalb von Tabellen einen Filter je Blatt. Von einem weiteren bleiben nur die ausgeblendeten Zeilen erhalten.',
  'Excel workbook': 'Excel-Arbeitsmappe',
  Export: 'Exportieren',
  'Exported {name}.': '{name} wurde exportiert.',
  'Exporting {name}…': '{name} wird exportiert…',
  Import: 'Importieren',
  'Import again': 'Erneut importieren',
  'Imported {name}.': '{name} wurde importiert.',
  'Importing {name}…': '{name} wird importiert…',
  'IndexedDB is not available here, so nothing can be saved.':
    'IndexedDB ist hier nicht verfügbar, daher lässt sich nichts speichern.',
  'Macros are not kept.': 'Makros werden nicht übernommen.',
  'Named cells are not written, since they are on no sheet.':
    'Benannte Zellen werden nicht geschrieben, da sie auf keinem Blatt stehen.',
  'Of a rule with a list and other tests, only the list is written.':
    'Von einer Regel mit Liste und weiteren Prüfungen wird nur die Liste geschrieben.',
  'Open an xlsx, CSV or JSON file': 'Eine xlsx-, CSV- oder JSON-Datei öffnen',
  Progress: 'Fortschritt',
  'Row numbers and column letters are not printed.':
    'Zeilennummern und Spaltenbuchstaben werden nicht gedruckt.',
  'Save again': 'Erneut speichern',
  Saved: 'Gespeichert',
  'Saved in this browser': 'In diesem Browser gespeichert',
  'Saving…': 'Speichern…',
  "The browser's storage is full. Free some space, or export the workbook.":
    'Der Speicher des Browsers ist voll. Schaffen Sie Platz oder exportieren Sie die Arbeitsmappe.',
  'The file has no sheet of cells.': 'Die Datei hat kein Blatt mit Zellen.',
  'The file is empty.': 'Die Datei ist leer.',
  'The file is encrypted. Remove its password in Excel and save it again.':
    'Die Datei ist verschlüsselt. Entfernen Sie das Kennwort in Excel und speichern Sie sie erneut.',
  'The file is in the old .xls format of Excel 97-2003. Save it as .xlsx and try again.':
    'Die Datei hat das alte .xls-Format von Excel 97-2003. Speichern Sie sie als .xlsx und versuchen Sie es erneut.',
  'The file is not text, so it cannot be read as CSV.':
    'Die Datei ist kein Text und lässt sich nicht als CSV lesen.',
  'The first page and even pages get the same header and footer as the others.':
    'Die erste Seite und gerade Seiten erhalten dieselbe Kopf- und Fußzeile wie die anderen.',
  "The sheet's paper size is not kept.": 'Das Papierformat des Blatts wird nicht übernommen.',
  'The stored record of "{name}" is damaged, so edits are not saved. Export the workbook to keep it.':
    'Der gespeicherte Eintrag von „{name}“ ist beschädigt, daher werden Änderungen nicht gespeichert. Exportieren Sie die Arbeitsmappe, um sie zu behalten.',
  "The workbook's protection is not kept.": 'Der Schutz der Arbeitsmappe wird nicht übernommen.',
  'This page is not allowed to use IndexedDB, so nothing can be saved.':
    'Diese Seite darf IndexedDB nicht verwenden, daher lässt sich nichts speichern.',
  'This sheet’s values': 'Werte dieses Blatts',
  'This tab was away for long. Its unsaved edits were kept at their addresses: check that rows have not moved.':
    'Dieser Tab war lange inaktiv. Seine ungespeicherten Änderungen blieben an ihren Adressen: Prüfen Sie, ob Zeilen verschoben wurden.',
  'This workbook was deleted from storage. The next edit saves it again.':
    'Diese Arbeitsmappe wurde aus dem Speicher gelöscht. Die nächste Änderung speichert sie erneut.',
  'Undo import': 'Import rückgängig machen',
  'Which of these reads right?': 'Was davon liest sich richtig?',
  '{count} warning|{count} warnings': '{count} Warnung|{count} Warnungen',
  '{name} was not exported.': '{name} wurde nicht exportiert.',
  '{name} was not imported.': '{name} wurde nicht importiert.',
};
