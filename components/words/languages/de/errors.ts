/** German for the engine's errors, model-translated. */
export default {
  '"{name}" is an address, so it cannot be a name.':
    '„{name}“ ist eine Adresse und kann daher kein Name sein.',
  '"{ref}" is on several sheets.': '„{ref}“ liegt auf mehreren Blättern.',
  '`{name}` must be {least} or more.': '`{name}` muss mindestens {least} sein.',
  'A name is unknown.': 'Ein Name ist unbekannt.',
  'A value has the wrong type.': 'Ein Wert hat den falschen Typ.',
  'Cannot hide "{name}": a workbook needs at least one sheet that is not hidden.':
    '„{name}“ lässt sich nicht ausblenden: Eine Arbeitsmappe braucht mindestens ein sichtbares Blatt.',
  'Cannot merge cells of the array at {ref}.': 'Zellen der Matrix bei {ref} lassen sich nicht verbinden.',
  'Cannot move part of the merged cell {range}. Unmerge it first.':
    'Ein Teil der verbundenen Zelle {range} lässt sich nicht verschieben. Heben Sie zuerst den Verbund auf.',
  'Cannot remove "{name}": a workbook needs at least one sheet that is not hidden.':
    '„{name}“ lässt sich nicht löschen: Eine Arbeitsmappe braucht mindestens ein sichtbares Blatt.',
  'Cannot remove "{name}": a workbook needs at least one sheet.':
    '„{name}“ lässt sich nicht löschen: Eine Arbeitsmappe braucht mindestens ein Blatt.',
  'Cannot sort part of the array at {ref}. Use SORT in its formula.':
    'Ein Teil der Matrix bei {ref} lässt sich nicht sortieren. Verwenden Sie SORT in ihrer Formel.',
  'Cannot sort part of the merged cell {range}. Unmerge it first.':
    'Ein Teil der verbundenen Zelle {range} lässt sich nicht sortieren. Heben Sie zuerst den Verbund auf.',
  'Circular reference: {path}. Change one of these formulas.':
    'Zirkelbezug: {path}. Ändern Sie eine dieser Formeln.',
  'Could not find {value}.': '{value} wurde nicht gefunden.',
  'Division by zero.': 'Division durch null.',
  'Expected "{sign}", but the formula ends.': 'Am Ende der Formel fehlt „{sign}“.',
  'Expected a number, but got the text "{text}".': 'Erwartet wird eine Zahl, nicht der Text „{text}“.',
  'Expected a value, but found "{text}".': 'Vor „{text}“ fehlt ein Wert.',
  'Expected a value, but the formula ends.': 'Am Ende der Formel fehlt ein Wert.',
  'Expected an operator, but found "{text}".': 'Vor „{text}“ fehlt ein Operator.',
  'Missing the closing {sign}.': 'Das schließende {sign} fehlt.',
  'No value is available.': 'Es ist kein Wert verfügbar.',
  'Nothing passes the filter. Give a third argument for that case.':
    'Nichts erfüllt den Filter. Geben Sie für diesen Fall ein drittes Argument an.',
  'That would make too many merged cells. Choose a smaller range.':
    'Das ergäbe zu viele verbundene Zellen. Wählen Sie einen kleineren Bereich.',
  'The array is empty.': 'Die Matrix ist leer.',
  'The array needs {range}. Clear {ref}.': 'Die Matrix braucht {range}. Leeren Sie {ref}.',
  'The cell that this refers to is gone.': 'Die Zelle, auf die verwiesen wird, gibt es nicht mehr.',
  'The formula cannot be read.': 'Die Formel ist nicht lesbar.',
  'The formula depends on itself.': 'Die Formel hängt von sich selbst ab.',
  'The formula takes too much work.': 'Die Formel ist zu aufwendig.',
  'The name `{name}` is already taken.': 'Der Name `{name}` ist schon vergeben.',
  'The number is too large.': 'Die Zahl ist zu groß.',
  'The ranges differ in size.': 'Die Bereiche sind verschieden groß.',
  'The ranges have no cell in common.': 'Die Bereiche haben keine gemeinsame Zelle.',
  'The reference is off the sheet.': 'Der Bezug liegt außerhalb des Blatts.',
  'The reference is to cells that were deleted.': 'Der Bezug verweist auf gelöschte Zellen.',
  'The result cannot be held in a cell.': 'Das Ergebnis passt in keine Zelle.',
  'The result is not a finite number.': 'Das Ergebnis ist keine endliche Zahl.',
  'The sheet name "{name}" is already taken.': 'Der Blattname „{name}“ ist schon vergeben.',
  'There are no numbers.': 'Es gibt keine Zahlen.',
  'There is no room for the array.': 'Für die Matrix ist kein Platz.',
  'There is no sheet "{name}".': 'Es gibt kein Blatt „{name}“.',
  'Unknown function `{name}`.': 'Unbekannte Funktion `{name}`.',
  'Unknown function `{name}`. Did you mean `{other}`?':
    'Unbekannte Funktion `{name}`. Meinten Sie `{other}`?',
  'Unknown name `{name}`. Define it, or check the spelling.':
    'Unbekannter Name `{name}`. Definieren Sie ihn oder prüfen Sie die Schreibweise.',
  'Unknown name `{name}`. Did you mean `{other}`?': 'Unbekannter Name `{name}`. Meinten Sie `{other}`?',
  'Waiting for a result.': 'Warten auf ein Ergebnis.',
  '{signature} cannot take {number} arguments.': '{signature} nimmt keine {number} Argumente an.',
};
