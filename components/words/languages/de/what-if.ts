/** German for the what-if tools, model-translated. */
export default {
  'A date has no percentage. Type two dates to try.':
    'Von einem Datum gibt es keinen Prozentsatz. Geben Sie zwei Daten ein.',
  'A scenario is a named set of inputs. Save one, then change its values here and compare the results.':
    'Ein Szenario ist ein benannter Satz von Eingaben. Speichern Sie eines, ändern Sie hier seine Werte und vergleichen Sie die Ergebnisse.',
  'Apply {name}': '{name} übernehmen',
  'Change each input by': 'Jede Eingabe ändern um',
  'Delete {name}': '{name} löschen',
  'Forget typed values': 'Eingegebene Werte verwerfen',
  'Give at most {most} values.': 'Geben Sie höchstens {most} Werte an.',
  High: 'Hoch',
  'High value of {name}': 'Hoher Wert von {name}',
  Input: 'Eingabe',
  Inputs: 'Eingaben',
  'It is chosen from a list. Type two choices to try.':
    'Der Wert stammt aus einer Liste. Geben Sie zwei Einträge ein.',
  'It is not a number. Type two values to try.': 'Das ist keine Zahl. Geben Sie zwei Werte ein.',
  'It is zero, so it has no percentage. Type two values to try.':
    'Von null gibt es keinen Prozentsatz. Geben Sie zwei Werte ein.',
  'Kept to what its rule allows.': 'Auf das begrenzt, was die Regel erlaubt.',
  Low: 'Niedrig',
  'Low value of {name}': 'Niedriger Wert von {name}',
  'Name of a new scenario': 'Name des neuen Szenarios',
  'No change': 'Keine Änderung',
  Now: 'Aktuell',
  'Rename {name}': '{name} umbenennen',
  Results: 'Ergebnisse',
  'Save the present inputs': 'Aktuelle Eingaben speichern',
  Scenarios: 'Szenarien',
  'Select a cell or a name that holds a formula.': 'Wählen Sie eine Zelle oder einen Namen mit einer Formel.',
  'Select a formula first, whose inputs are then saved.':
    'Wählen Sie zuerst eine Formel; ihre Eingaben werden dann gespeichert.',
  'Selected result': 'Gewähltes Ergebnis',
  'There is already a scenario called {name}.': 'Es gibt schon ein Szenario namens {name}.',
  'This breaks the rule of {name}: {rule}': 'Das verletzt die Regel von {name}: {rule}',
  'This temperature scale has no true zero. Type two values to try.':
    'Diese Temperaturskala hat keinen echten Nullpunkt. Geben Sie zwei Werte ein.',
  'Try them all': 'Alle prüfen',
  'Values of {name}, with ; between them': 'Werte von {name}, durch ; getrennt',
  'What matters': 'Einflüsse',
  'What moves {ref} most': 'Was {ref} am stärksten beeinflusst',
  'What-if table': 'Datentabelle',
  '{count} input was not tried, to save time.|{count} inputs were not tried, to save time.':
    '{count} Eingabe wurde aus Zeitgründen nicht geprüft.|{count} Eingaben wurden aus Zeitgründen nicht geprüft.',
  '{input} in {name}': '{input} in {name}',
  '{ref} depends on no input.': '{ref} hängt von keiner Eingabe ab.',
};
