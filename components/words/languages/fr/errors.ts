/** French for the engine's errors, model-translated. */
export default {
  '"{name}" is an address, so it cannot be a name.': '« {name} » est une adresse et ne peut pas être un nom.',
  '"{ref}" is on several sheets.': '« {ref} » est sur plusieurs feuilles.',
  '`{name}` must be {least} or more.': '`{name}` doit valoir au moins {least}.',
  'A name is unknown.': 'Un nom est inconnu.',
  'A value has the wrong type.': 'Une valeur n’a pas le bon type.',
  'Cannot hide "{name}": a workbook needs at least one sheet that is not hidden.':
    'Impossible de masquer « {name} » : un classeur a besoin d’au moins une feuille visible.',
  'Cannot merge cells of the array at {ref}.': 'Impossible de fusionner des cellules du tableau en {ref}.',
  'Cannot move part of the merged cell {range}. Unmerge it first.':
    'Impossible de déplacer une partie de la cellule fusionnée {range}. Annulez d’abord la fusion.',
  'Cannot remove "{name}": a workbook needs at least one sheet that is not hidden.':
    'Impossible de supprimer « {name} » : un classeur a besoin d’au moins une feuille visible.',
  'Cannot remove "{name}": a workbook needs at least one sheet.':
    'Impossible de supprimer « {name} » : un classeur a besoin d’au moins une feuille.',
  'Cannot sort part of the array at {ref}. Use SORT in its formula.':
    'Impossible de trier une partie du tableau en {ref}. Utilisez SORT dans sa formule.',
  'Cannot sort part of the merged cell {range}. Unmerge it first.':
    'Impossible de trier une partie de la cellule fusionnée {range}. Annulez d’abord la fusion.',
  'Circular reference: {path}. Change one of these formulas.':
    'Référence circulaire : {path}. Modifiez l’une de ces formules.',
  'Could not find {value}.': '{value} est introuvable.',
  'Division by zero.': 'Division par zéro.',
  'Expected "{sign}", but the formula ends.': 'Il manque « {sign} » à la fin de la formule.',
  'Expected a number, but got the text "{text}".': 'Un nombre est attendu, pas le texte « {text} ».',
  'Expected a value, but found "{text}".': 'Il manque une valeur avant « {text} ».',
  'Expected a value, but the formula ends.': 'Il manque une valeur à la fin de la formule.',
  'Expected an operator, but found "{text}".': 'Il manque un opérateur avant « {text} ».',
  'Missing the closing {sign}.': 'Il manque le {sign} fermant.',
  'No value is available.': 'Aucune valeur n’est disponible.',
  'Nothing passes the filter. Give a third argument for that case.':
    'Rien ne passe le filtre. Donnez un troisième argument pour ce cas.',
  'That would make too many merged cells. Choose a smaller range.':
    'Cela ferait trop de cellules fusionnées. Choisissez une plage plus petite.',
  'The array is empty.': 'Le tableau est vide.',
  'The array needs {range}. Clear {ref}.': 'Le tableau a besoin de {range}. Effacez {ref}.',
  'The cell that this refers to is gone.': 'La cellule référencée n’existe plus.',
  'The formula cannot be read.': 'La formule est illisible.',
  'The formula depends on itself.': 'La formule dépend d’elle-même.',
  'The formula takes too much work.': 'La formule demande trop de calcul.',
  'The name `{name}` is already taken.': 'Le nom `{name}` est déjà pris.',
  'The number is too large.': 'Le nombre est trop grand.',
  'The ranges differ in size.': 'Les plages n’ont pas la même taille.',
  'The ranges have no cell in common.': 'Les plages n’ont aucune cellule en commun.',
  'The reference is off the sheet.': 'La référence est hors de la feuille.',
  'The reference is to cells that were deleted.': 'La référence vise des cellules supprimées.',
  'The result cannot be held in a cell.': 'Le résultat ne peut pas tenir dans une cellule.',
  'The result is not a finite number.': 'Le résultat n’est pas un nombre fini.',
  'The sheet name "{name}" is already taken.': 'Le nom de feuille « {name} » est déjà pris.',
  'There are no numbers.': 'Il n’y a aucun nombre.',
  'There is no room for the array.': 'Il n’y a pas de place pour le tableau.',
  'There is no sheet "{name}".': 'Il n’y a pas de feuille « {name} ».',
  'Unknown function `{name}`.': 'Fonction inconnue `{name}`.',
  'Unknown function `{name}`. Did you mean `{other}`?':
    'Fonction inconnue `{name}`. Vouliez-vous dire `{other}` ?',
  'Unknown name `{name}`. Define it, or check the spelling.':
    'Nom inconnu `{name}`. Définissez-le ou vérifiez l’orthographe.',
  'Unknown name `{name}`. Did you mean `{other}`?': 'Nom inconnu `{name}`. Vouliez-vous dire `{other}` ?',
  'Waiting for a result.': 'En attente d’un résultat.',
  '{signature} cannot take {number} arguments.': '{signature} n’accepte pas {number} arguments.',
};
