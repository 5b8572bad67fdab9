/** French for dashboards and fields, model-translated. */
export default {
  '"{type}" is no type of chart. Use one of {types}.':
    '« {type} » n’est pas un type de graphique. Choisissez parmi {types}.',
  '"{type}" is no type of input. Use one of {types}.':
    '« {type} » n’est pas un type de champ. Choisissez parmi {types}.',
  'Chart data': 'Données du graphique',
  'Check {field}': 'Vérifiez {field}',
  'Check {field} and {other}|Check {field} and {count} more fields':
    'Vérifiez {field} et {other}|Vérifiez {field} et {count} autres champs',
  'Enter a number of {unit}, or a number with a unit of the same kind.':
    'Saisissez un nombre en {unit}, ou avec une unité de même nature.',
  'Enter {bound} or less.': 'Saisissez au plus {bound}.',
  'Enter {bound} or more.': 'Saisissez au moins {bound}.',
  'It has 1 record, and the page shows {shown}.|It has {count} records, and the page shows {shown}.':
    'La liste a {count} enregistrement, et la page en montre {shown}.|La liste a {count} enregistrements, et la page en montre {shown}.',
  'It is no list of records.': 'Ce n’est pas une liste d’enregistrements.',
  Result: 'Résultat',
  'The chart needs a formula in its `y` attribute.':
    'Le graphique a besoin d’une formule dans son attribut `y`.',
  'The first {most} of {count} columns.': 'Les {most} premières colonnes sur {count}.',
  'The first {most} of {count} rows.': 'Les {most} premières lignes sur {count}.',
  'This input needs a name.': 'Ce champ a besoin d’un nom.',
};
