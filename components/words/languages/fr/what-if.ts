/** French for the what-if tools, model-translated. */
export default {
  'A date has no percentage. Type two dates to try.':
    'Une date n’a pas de pourcentage. Saisissez deux dates à essayer.',
  'A scenario is a named set of inputs. Save one, then change its values here and compare the results.':
    'Un scénario est un ensemble nommé d’entrées. Enregistrez-en un, puis modifiez ses valeurs ici et comparez les résultats.',
  'Apply {name}': 'Appliquer {name}',
  'Change each input by': 'Faire varier chaque entrée de',
  'Delete {name}': 'Supprimer {name}',
  'Forget typed values': 'Oublier les valeurs saisies',
  'Give at most {most} values.': 'Indiquez au plus {most} valeurs.',
  High: 'Haut',
  'High value of {name}': 'Valeur haute de {name}',
  Input: 'Entrée',
  Inputs: 'Entrées',
  'It is chosen from a list. Type two choices to try.':
    'La valeur vient d’une liste. Saisissez deux choix à essayer.',
  'It is not a number. Type two values to try.': 'Ce n’est pas un nombre. Saisissez deux valeurs à essayer.',
  'It is zero, so it has no percentage. Type two values to try.':
    'Un pourcentage de zéro ne change rien. Saisissez deux valeurs à essayer.',
  'Kept to what its rule allows.': 'Limité à ce que permet sa règle.',
  Low: 'Bas',
  'Low value of {name}': 'Valeur basse de {name}',
  'Name of a new scenario': 'Nom du nouveau scénario',
  'No change': 'Aucun changement',
  Now: 'Actuel',
  'Rename {name}': 'Renommer {name}',
  Results: 'Résultats',
  'Save the present inputs': 'Enregistrer les entrées actuelles',
  Scenarios: 'Scénarios',
  'Select a cell or a name that holds a formula.':
    'Sélectionnez une cellule ou un nom qui contient une formule.',
  'Select a formula first, whose inputs are then saved.':
    'Sélectionnez d’abord une formule, dont les entrées seront enregistrées.',
  'Selected result': 'Résultat sélectionné',
  'There is already a scenario called {name}.': 'Il existe déjà un scénario nommé {name}.',
  'This breaks the rule of {name}: {rule}': 'Cela enfreint la règle de {name} : {rule}',
  'This temperature scale has no true zero. Type two values to try.':
    'Cette échelle de température n’a pas de vrai zéro. Saisissez deux valeurs à essayer.',
  'Try them all': 'Toutes les essayer',
  'Values of {name}, with ; between them': 'Valeurs de {name}, séparées par ;',
  'What matters': 'Ce qui compte',
  'What moves {ref} most': 'Ce qui fait le plus varier {ref}',
  'What-if table': 'Table de données',
  '{count} input was not tried, to save time.|{count} inputs were not tried, to save time.':
    '{count} entrée n’a pas été essayée, pour gagner du temps.|{count} entrées n’ont pas été essayées, pour gagner du temps.',
  '{input} in {name}': '{input} dans {name}',
  '{ref} depends on no input.': '{ref} ne dépend d’aucune entrée.',
};
