/** French for the functions' lines of help, model-translated. */
export default {
  'A number raised to a power.': 'Un nombre élevé à une puissance.',
  'A number without its sign.': 'Un nombre sans son signe.',
  'A text in capitals.': 'Un texte en majuscules.',
  'A text in small letters.': 'Un texte en minuscules.',
  'Adds numbers where a range meets a criterion, such as ">5" or "a*".':
    'Additionne les nombres là où une plage remplit un critère, comme ">5" ou "a*".',
  'Adds numbers where every range meets its criterion.':
    'Additionne les nombres là où chaque plage remplit son critère.',
  'Adds numbers.': 'Additionne des nombres.',
  'An array of evenly spaced numbers, filled row by row.':
    'Un tableau de nombres régulièrement espacés, rempli ligne par ligne.',
  'Counts numbers.': 'Compte les nombres.',
  'Counts the cells that meet a criterion, such as ">5" or "a*".':
    'Compte les cellules qui remplissent un critère, comme ">5" ou "a*".',
  'Counts the places where every range meets its criterion.':
    'Compte les positions où chaque plage remplit son critère.',
  'Counts values that are not blank.': 'Compte les valeurs non vides.',
  'Finds a value among keys and gives the matching row or column of results. The modes are those of XMATCH.':
    'Cherche une valeur parmi des clés et donne la ligne ou la colonne de résultats correspondante. Les modes sont ceux de XMATCH.',
  "Finds a value in a table's first column and gives another cell of its row. For an exact match, `sorted` must be FALSE.":
    'Cherche une valeur dans la première colonne d’un tableau et donne une autre cellule de sa ligne. Pour une correspondance exacte, `sorted` doit être FALSE.',
  "Finds a value in a table's first row and gives another cell of its column. For an exact match, `sorted` must be FALSE.":
    'Cherche une valeur dans la première ligne d’un tableau et donne une autre cellule de sa colonne. Pour une correspondance exacte, `sorted` doit être FALSE.',
  'Gives a value, or a fallback if that value is an error.':
    'Donne une valeur, ou une valeur de repli si c’est une erreur.',
  'Gives one value if a test is true and another if it is false.':
    'Donne une valeur si un test est vrai, et une autre s’il est faux.',
  'Gives the value after the first test that is true.': 'Donne la valeur qui suit le premier test vrai.',
  'Joins texts, ranges and arrays into one text.': 'Réunit textes, plages et tableaux en un seul texte.',
  'Joins texts, ranges and arrays with a separator between them.':
    'Réunit textes, plages et tableaux avec un séparateur.',
  'Multiplies arrays element by element, and adds the products.':
    'Multiplie des tableaux élément par élément et additionne les produits.',
  'Multiplies numbers.': 'Multiplie des nombres.',
  'Removes all spaces but single ones between words.': 'Retire tous les espaces, sauf un entre les mots.',
  'Replaces every occurrence of a text, or only the nth.':
    'Remplace chaque occurrence d’un texte, ou seulement la n-ième.',
  'Rounds away from zero, to a number of decimal places.':
    'Arrondit en s’éloignant de zéro, à un nombre de décimales.',
  'Rounds down to a whole number.': 'Arrondit à l’entier inférieur.',
  'Rounds to a number of decimal places; halves go away from zero.':
    'Arrondit à un nombre de décimales ; les demis s’éloignent de zéro.',
  'Rounds toward zero, to a number of decimal places.': 'Arrondit vers zéro, à un nombre de décimales.',
  'Sorts the rows of an array by one or more of its columns. Order: 1 ascending, -1 descending.':
    'Trie les lignes d’un tableau selon une ou plusieurs colonnes. Ordre : 1 croissant, -1 décroissant.',
  'The arithmetic mean.': 'La moyenne arithmétique.',
  'The characters of a text from a position on, counted from 1.':
    'Les caractères d’un texte à partir d’une position, comptée depuis 1.',
  'The day of the month of a date.': 'Le jour du mois d’une date.',
  'The day of the week: 1 is Sunday, or Monday with type 2. With type 3, Monday is 0.':
    'Le jour de la semaine : 1 est dimanche, ou lundi avec le type 2. Avec le type 3, lundi vaut 0.',
  'The distinct rows or columns of an array, ignoring case.':
    'Les lignes ou colonnes distinctes d’un tableau, sans tenir compte de la casse.',
  'The element at a row and a column, counted from 1. A 0 gives the whole column or row.':
    'L’élément à une ligne et une colonne, comptées à partir de 1. Un 0 donne toute la colonne ou la ligne.',
  'The first characters of a text.': 'Les premiers caractères d’un texte.',
  'The future value of equal payments and a present amount.':
    'La valeur future de versements égaux et d’un montant actuel.',
  'The interest rate per period of a loan or an annuity.':
    'Le taux d’intérêt par période d’un prêt ou d’une rente.',
  'The internal rate of return of flows, one per period.':
    'Le taux de rentabilité interne de flux, un par période.',
  'The k-th largest number.': 'Le k-ième plus grand nombre.',
  'The k-th smallest number.': 'Le k-ième plus petit nombre.',
  'The largest number.': 'Le plus grand nombre.',
  'The last characters of a text.': 'Les derniers caractères d’un texte.',
  'The last day of the month, some months later or earlier.':
    'Le dernier jour du mois, quelques mois plus tard ou plus tôt.',
  'The local date and time, as of the last recalculation.': 'La date et l’heure locales au dernier recalcul.',
  'The local date, as of the last recalculation.': 'La date locale au dernier recalcul.',
  'The mean of numbers where a range meets a criterion, such as ">5" or "a*".':
    'La moyenne des nombres là où une plage remplit un critère, comme ">5" ou "a*".',
  'The mean of numbers where every range meets its criterion.':
    'La moyenne des nombres là où chaque plage remplit son critère.',
  'The middle number, or the mean of the middle two.':
    'Le nombre du milieu, ou la moyenne des deux du milieu.',
  'The month of a date, from 1 to 12.': 'Le mois d’une date, de 1 à 12.',
  'The net present value of flows at the end of each period.':
    'La valeur actuelle nette de flux en fin de période.',
  'The number of characters in a text.': 'Le nombre de caractères d’un texte.',
  'The payment in each period of a loan or an annuity. Money paid out is negative; `due` 1 pays at the start of each period.':
    'Le versement par période d’un prêt ou d’une rente. Les sorties d’argent sont négatives ; `due` à 1 paie en début de période.',
  'The position of a value among keys. Type 0 is an exact match; 1 needs ascending keys, and -1 descending.':
    'La position d’une valeur parmi des clés. Le type 0 est exact ; 1 demande des clés croissantes, et -1 décroissantes.',
  'The position of one text in another, minding case.':
    'La position d’un texte dans un autre, en respectant la casse.',
  'The present value of equal payments and a future amount.':
    'La valeur actuelle de versements égaux et d’un montant futur.',
  'The remainder of a division, with the sign of the divisor.':
    'Le reste d’une division, avec le signe du diviseur.',
  'The rows or columns of an array whose test is true.':
    'Les lignes ou colonnes d’un tableau dont le test est vrai.',
  'The same day some months later or earlier.': 'Le même jour quelques mois plus tard ou plus tôt.',
  'The serial number of a date. Months and days may overflow.':
    'Le numéro de série d’une date. Les mois et les jours peuvent déborder.',
  'The smallest number.': 'Le plus petit nombre.',
  'The square root.': 'La racine carrée.',
  'The working days from one date to another, counting both.':
    'Les jours ouvrés d’une date à une autre, toutes deux comprises.',
  'The year of a date.': 'L’année d’une date.',
  'Whether a test is false.': 'Indique si un test est faux.',
  'Whether a value is a number.': 'Indique si une valeur est un nombre.',
  'Whether a value is blank.': 'Indique si une valeur est vide.',
  'Whether any test is true.': 'Indique si au moins un test est vrai.',
  'Whether every test is true.': 'Indique si tous les tests sont vrais.',
  'Writes a number or a date in a format.': 'Écrit un nombre ou une date dans un format.',
};
