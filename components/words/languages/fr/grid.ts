/** French for the grid and its commands, model-translated. */
export default {
  'A date stored as text': 'Date stockée sous forme de texte',
  'A number stored as text': 'Nombre stocké sous forme de texte',
  'A time stored as text': 'Heure stockée sous forme de texte',
  Address: 'Adresse',
  'Alt+Down opens the list': 'Alt+Bas ouvre la liste',
  'Arrow keys move between cells. To leave the grid, press Escape and then Tab.':
    'Les flèches passent d’une cellule à l’autre. Pour quitter la grille, appuyez sur Échap puis sur Tab.',
  'At least one row and one column must show.': 'Au moins une ligne et une colonne doivent rester visibles.',
  'Cannot paste into part of the merged cell {range}. Unmerge it first.':
    'Impossible de coller dans une partie de la cellule fusionnée {range}. Annulez d’abord la fusion.',
  'Changed {count} cell.|Changed {count} cells.': '{count} cellule modifiée.|{count} cellules modifiées.',
  'checkbox, Space switches it': 'case à cocher, Espace la bascule',
  'Clear contents': 'Effacer le contenu',
  'Collapse all column groups': 'Réduire tous les groupes de colonnes',
  'Collapse all row groups': 'Réduire tous les groupes de lignes',
  'Commands for {range}': 'Commandes pour {range}',
  'Continue {from} over {range}?': 'Prolonger {from} sur {range} ?',
  'Convert all in column {column}': 'Tout convertir dans la colonne {column}',
  'Convert all in the selection': 'Tout convertir dans la sélection',
  'Convert to a date': 'Convertir en date',
  'Convert to a number': 'Convertir en nombre',
  'Convert to a time': 'Convertir en heure',
  'Copied the values of the rows that show.': 'Les valeurs des lignes visibles ont été copiées.',
  'Dates were copied as they are shown, without the year or the day. Import the file to get them whole.':
    'Les dates ont été copiées telles qu’affichées, sans l’année ou le jour. Importez le fichier pour les avoir entières.',
  Del: 'Suppr',
  'Delete column|Delete {count} columns': 'Supprimer la colonne|Supprimer {count} colonnes',
  'example.com or B2': 'example.com ou B2',
  'Expand all column groups': 'Développer tous les groupes de colonnes',
  'Expand all row groups': 'Développer tous les groupes de lignes',
  'Fill down': 'Recopier vers le bas',
  'Fill right': 'Recopier à droite',
  'Fit column width': 'Ajuster la largeur de colonne',
  'Follow link': 'Suivre le lien',
  'Freeze panes here': 'Figer les volets ici',
  'Freeze up to column {column}': 'Figer jusqu’à la colonne {column}',
  'Freeze up to row {row}': 'Figer jusqu’à la ligne {row}',
  'Give a web address, an e-mail address, or a cell or name of this workbook.':
    'Indiquez une adresse web, une adresse e-mail, ou une cellule ou un nom de ce classeur.',
  'Go there': 'Y aller',
  'Go to the error in {ref}': 'Atteindre l’erreur en {ref}',
  Group: 'Grouper',
  'Group columns': 'Grouper les colonnes',
  'Group rows': 'Grouper les lignes',
  'Hide and show': 'Masquer et afficher',
  'Hide column|Hide {count} columns': 'Masquer la colonne|Masquer {count} colonnes',
  'Hide row|Hide {count} rows': 'Masquer la ligne|Masquer {count} lignes',
  'Hide {lines}': 'Masquer {lines}',
  'Include {range}': 'Inclure {range}',
  'Insert column left|Insert {count} columns left':
    'Insérer une colonne à gauche|Insérer {count} colonnes à gauche',
  'Insert column right|Insert {count} columns right':
    'Insérer une colonne à droite|Insérer {count} colonnes à droite',
  'Insert row below|Insert {count} rows below':
    'Insérer une ligne en dessous|Insérer {count} lignes en dessous',
  'Its range stops short at {range}.': 'Sa plage se limite à {range}.',
  Link: 'Lien',
  'Links of this kind are not opened': 'Les liens de ce type ne sont pas ouverts',
  'Link…': 'Lien…',
  'Mend all in column {column}': 'Tout corriger dans la colonne {column}',
  'Mend all in the selection': 'Tout corriger dans la sélection',
  'Name for {range}': 'Nom de {range}',
  'Name this cell…': 'Nommer cette cellule…',
  'Name this range…': 'Nommer cette plage…',
  'named {name}': 'nommée {name}',
  'Not live': 'Non actualisé',
  'Note on {cell}': 'Note sur {cell}',
  'Note…': 'Note…',
  'Nothing was copied: the ranges must share their rows or their columns.':
    'Rien n’a été copié : les plages doivent avoir les mêmes lignes ou les mêmes colonnes.',
  'Nothing was copied: these rows are hidden.': 'Rien n’a été copié : ces lignes sont masquées.',
  'Nothing was cut: several ranges cannot be moved at once.':
    'Rien n’a été coupé : plusieurs plages ne peuvent pas être déplacées à la fois.',
  'Numbers were copied as they are shown, and may be rounded. Import the file to get every digit.':
    'Les nombres ont été copiés tels qu’affichés, peut-être arrondis. Importez le fichier pour avoir tous les chiffres.',
  'One cell there is not empty.|{count} cells there are not empty.':
    'Une cellule n’y est pas vide.|{count} cellules n’y sont pas vides.',
  'Only a copy of one cell can be pasted into several ranges.':
    'Seule la copie d’une cellule unique peut être collée dans plusieurs plages.',
  'Open link': 'Ouvrir le lien',
  Paste: 'Coller',
  'Paste values only': 'Coller les valeurs seules',
  Remove: 'Retirer',
  'Rename this cell…': 'Renommer cette cellule…',
  'Rename this range…': 'Renommer cette plage…',
  'Replace what is in {range}?': 'Remplacer le contenu de {range} ?',
  Row: 'Ligne',
  'Saved result': 'Résultat enregistré',
  Shift: 'Maj',
  'Show all columns': 'Afficher toutes les colonnes',
  'Show all rows': 'Afficher toutes les lignes',
  'Show hidden columns': 'Afficher les colonnes masquées',
  'Show hidden rows': 'Afficher les lignes masquées',
  'Show {lines}': 'Afficher {lines}',
  'Some cells were copied as ###, without their values. Widen their columns and copy them again.':
    'Des cellules ont été copiées comme ###, sans leur valeur. Élargissez leurs colonnes et recopiez-les.',
  'Sums leave it out, and it sorts as text.':
    'Les sommes ignorent cette valeur, et elle est triée comme du texte.',
  'That is too many cells to copy at once.': 'Il y a trop de cellules à copier en une fois.',
  'The browser did not let this menu copy. Use the keyboard.':
    'Le navigateur n’a pas laissé ce menu copier. Utilisez le clavier.',
  'The browser did not let this menu cut. Use the keyboard.':
    'Le navigateur n’a pas laissé ce menu couper. Utilisez le clavier.',
  'The browser did not let this menu read the clipboard. Paste with the keyboard.':
    'Le navigateur n’a pas laissé ce menu lire le presse-papiers. Collez avec le clavier.',
  'The copied cells do not fit: they would pass the edge of the sheet.':
    'Les cellules copiées ne tiennent pas : elles dépasseraient le bord de la feuille.',
  "The copied dates do not tell the day from the month, and were read in this workbook's order.":
    'Les dates copiées ne distinguent pas le jour du mois et ont été lues dans l’ordre de ce classeur.',
  'The name "{name}" is taken.': 'Le nom « {name} » est déjà pris.',
  'There is no empty row under the selection for its totals.':
    'Il n’y a pas de ligne vide sous la sélection pour ses totaux.',
  'This formula cannot be calculated here, and the result from the file was for other inputs.':
    'Cette formule ne peut pas être calculée ici, et le résultat du fichier valait pour d’autres entrées.',
  'This formula cannot be calculated here. The result from the file stands until one of its inputs changes.':
    'Cette formule ne peut pas être calculée ici. Le résultat du fichier vaut tant que ses entrées ne changent pas.',
  'This formula reads {sheets} in another workbook, as it was when the file was saved.':
    'Cette formule lit {sheets} dans un autre classeur, tel qu’il était à l’enregistrement du fichier.',
  'This link leads nowhere': 'Ce lien ne mène nulle part',
  'This merged cell hides a value in {ref}, which formulas still read.':
    'Cette cellule fusionnée cache une valeur en {ref}, que les formules lisent toujours.',
  'This total leaves out {range}': 'Ce total omet {range}',
  'This value breaks the cell’s rule': 'Cette valeur enfreint la règle de la cellule',
  'Too many separate rows to delete at once. Sort by the filtered column first, which brings them together.':
    'Trop de lignes séparées à supprimer en une fois. Triez d’abord sur la colonne filtrée pour les regrouper.',
  'Unfreeze panes': 'Libérer les volets',
  'Ungroup columns': 'Dissocier les colonnes',
  'Ungroup rows': 'Dissocier les lignes',
  '{ranges} selected': 'Sélection : {ranges}',
};
