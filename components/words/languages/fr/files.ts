/** French for importing, exporting and saving, model-translated. */
export default {
  'A 3-D chart is drawn flat.': 'Un graphique 3D est tracé à plat.',
  'A chart of a kind that cannot be drawn ({type}) is shown as a placeholder.':
    'Un graphique d’un type impossible à tracer ({type}) est affiché comme un espace réservé.',
  "A chart's trend line is not kept.": 'La courbe de tendance d’un graphique n’est pas conservée.',
  'A filter by colour or icon, or a damaged one, is not kept. Its rows stay hidden until the filter is changed.':
    'Un filtre par couleur ou icône, ou endommagé, n’est pas conservé. Ses lignes restent masquées jusqu’à sa modification.',
  'A filter is written as the list of the values that meet its condition.':
    'Un filtre est écrit comme la liste des valeurs qui remplissent sa condition.',
  'A form control is not kept.': 'Un contrôle de formulaire n’est pas conservé.',
  "A hyperlink's screen tip is not kept.": 'L’info-bulle d’un lien n’est pas conservée.',
  'A newer version of this app has taken over the storage. Export any unsaved edits, then reload.':
    'Une version plus récente de l’application a repris le stockage. Exportez les modifications non enregistrées, puis rechargez.',
  'A picture of a kind that browsers cannot draw is shown as a placeholder.':
    'Une image que les navigateurs ne savent pas dessiner est affichée comme un espace réservé.',
  'A range that some people may edit is locked like the rest of the sheet.':
    'Une plage modifiable par certaines personnes est verrouillée comme le reste de la feuille.',
  "A rule's text is cut to Excel's limit of {limit} characters.":
    'Le texte d’une règle est tronqué à la limite d’Excel, {limit} caractères.',
  'A shape is shown as a placeholder.': 'Une forme est affichée comme un espace réservé.',
  'A slicer is not kept.': 'Un segment n’est pas conservé.',
  'A sparkline is not kept.': 'Un graphique sparkline n’est pas conservé.',
  'A text box or shape is shown as its text only.':
    'D’une zone de texte ou d’une forme, seul le texte est affiché.',
  'An embedded object is not kept.': 'Un objet incorporé n’est pas conservé.',
  'Cellwise file': 'Fichier Cellwise',
  'Choose an Excel workbook (.xlsx), a CSV or TSV file, or a Cellwise file (.json).':
    'Choisissez un classeur Excel (.xlsx), un fichier CSV ou TSV, ou un fichier Cellwise (.json).',
  'Data connections are not kept.': 'Les connexions de données ne sont pas conservées.',
  'Download a copy': 'Télécharger une copie',
  Encoding: 'Encodage',
  'Excel has one filter on a sheet, outside its tables. Of a further one, only the hidden rows are kept.':
    'Excel a un seul filtre par feuille, hors tableaux. D’un filtre de plus, seules les lignes masquées sont conservées.',
  'Excel workbook': 'Classeur Excel',
  Export: 'Exporter',
  'Exported {name}.': '{name} a été exporté.',
  'Exporting {name}…': 'Exportation de {name}…',
  Import: 'Importer',
  'Import again': 'Importer à nouveau',
  'Imported {name}.': '{name} a été importé.',
  'Importing {name}…': 'Importation de {name}…',
  'IndexedDB is not available here, so nothing can be saved.':
    'IndexedDB n’est pas disponible ici ; rien ne peut être enregistré.',
  'Macros are not kept.': 'Les macros ne sont pas conservées.',
  'Named cells are not written, since they are on no sheet.':
    'Les cellules nommées ne sont pas écrites, car elles ne sont sur aucune feuille.',
  'Of a rule with a list and other tests, only the list is written.':
    'D’une règle avec une liste et d’autres tests, seule la liste est écrite.',
  'Open an xlsx, CSV or JSON file': 'Ouvrir un fichier xlsx, CSV ou JSON',
  Progress: 'Progression',
  'Row numbers and column letters are not printed.':
    'Les numéros de ligne et les lettres de colonne ne sont pas imprimés.',
  'Save again': 'Enregistrer à nouveau',
  Saved: 'Enregistré',
  'Saved in this browser': 'Enregistré dans ce navigateur',
  'Saving…': 'Enregistrement…',
  "The browser's storage is full. Free some space, or export the workbook.":
    'Le stockage du navigateur est plein. Libérez de la place ou exportez le classeur.',
  'The file has no sheet of cells.': 'Le fichier n’a aucune feuille de cellules.',
  'The file is empty.': 'Le fichier est vide.',
  'The file is encrypted. Remove its password in Excel and save it again.':
    'Le fichier est chiffré. Retirez son mot de passe dans Excel et réenregistrez-le.',
  'The file is in the old .xls format of Excel 97-2003. Save it as .xlsx and try again.':
    'Le fichier est à l’ancien format .xls d’Excel 97-2003. Enregistrez-le en .xlsx et réessayez.',
  'The file is not text, so it cannot be read as CSV.':
    'Le fichier n’est pas du texte et ne peut pas être lu comme CSV.',
  'The first page and even pages get the same header and footer as the others.':
    'La première page et les pages paires ont les mêmes en-tête et pied de page que les autres.',
  "The sheet's paper size is not kept.": 'Le format de papier de la feuille n’est pas conservé.',
  'The stored record of "{name}" is damaged, so edits are not saved. Export the workbook to keep it.':
    'L’enregistrement de « {name} » est endommagé ; les modifications ne sont pas enregistrées. Exportez le classeur pour le garder.',
  "The workbook's protection is not kept.": 'La protection du classeur n’est pas conservée.',
  'This page is not allowed to use IndexedDB, so nothing can be saved.':
    'Cette page n’a pas le droit d’utiliser IndexedDB ; rien ne peut être enregistré.',
  'This sheet’s values': 'Valeurs de cette feuille',
  'This tab was away for long. Its unsaved edits were kept at their addresses: check that rows have not moved.':
    'Cet onglet est resté longtemps inactif. Ses modifications non enregistrées sont restées à leur adresse : vérifiez que les lignes n’ont pas bougé.',
  'This workbook was deleted from storage. The next edit saves it again.':
    'Ce classeur a été supprimé du stockage. La prochaine modification l’enregistre à nouveau.',
  'Undo import': 'Annuler l’importation',
  'Which of these reads right?': 'Lequel se lit correctement ?',
  '{count} warning|{count} warnings': '{count} avertissement|{count} avertissements',
  '{name} was not exported.': '{name} n’a pas été exporté.',
  '{name} was not imported.': '{name} n’a pas été importé.',
};
