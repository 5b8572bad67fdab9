/** French for units and kinds of quantity, model-translated. */
export default {
  '`{text}` is not a unit. Write one as in `kN/m^2`, with no spaces.':
    '`{text}` n’est pas une unité. Écrivez-la comme `kN/m^2`, sans espaces.',
  'a capacitance': 'une capacité',
  'a charge': 'une charge électrique',
  'a conductance': 'une conductance',
  'a current': 'un courant',
  'a density': 'une masse volumique',
  'a flow rate': 'un débit',
  'a force': 'une force',
  'a force per length': 'une force linéique',
  'a frequency': 'une fréquence',
  'a kinematic viscosity': 'une viscosité cinématique',
  'a length': 'une longueur',
  'a luminous intensity': 'une intensité lumineuse',
  'a magnetic flux': 'un flux magnétique',
  'a magnetic flux density': 'une induction magnétique',
  'a mass': 'une masse',
  'a moment': 'un moment',
  'a power': 'une puissance',
  'a pressure': 'une pression',
  'a quantity in {unit}': 'une grandeur en {unit}',
  'a resistance': 'une résistance',
  'a second moment of area': 'un moment quadratique',
  'a speed': 'une vitesse',
  'a speed of rotation': 'une vitesse de rotation',
  'a temperature': 'une température',
  'a temperature difference': 'un écart de température',
  'a time': 'une durée',
  'a viscosity': 'une viscosité',
  'a voltage': 'une tension',
  'a volume': 'un volume',
  'an acceleration': 'une accélération',
  'an amount of data': 'une quantité de données',
  'an amount of substance': 'une quantité de matière',
  'an angle': 'un angle',
  'an area': 'une aire',
  'an energy': 'une énergie',
  'an illuminance': 'un éclairement',
  'an inductance': 'une inductance',
  'Cannot add two temperatures. Write a difference as in `5 K`, `5 deltaC` or `5 deltaF`.':
    'Impossible d’additionner deux températures. Écrivez un écart comme `5 K`, `5 deltaC` ou `5 deltaF`.',
  'Cannot add {kind} and {otherKind}.': 'Impossible d’additionner {kind} et {otherKind}.',
  'Cannot compare {kind} and {otherKind}.': 'Impossible de comparer {kind} et {otherKind}.',
  'Cannot convert a number to {unit}, which is {kind}. To give it a unit, multiply by 1 {name}.':
    'Impossible de convertir un nombre en {unit}, qui est {kind}. Pour lui donner une unité, multipliez par 1 {name}.',
  'Cannot convert {kind} to {unit}, which is {otherKind}.':
    'Impossible de convertir {kind} en {unit}, qui est {otherKind}.',
  'Cannot convert {kind} to {unit}, which is {otherKind}. Divide by 1 rev or by 1 rad first.':
    'Impossible de convertir {kind} en {unit}, qui est {otherKind}. Divisez d’abord par 1 rev ou 1 rad.',
  'Cannot convert {kind} to {unit}, which is {otherKind}. Multiply by 1 rev or by 1 rad first.':
    'Impossible de convertir {kind} en {unit}, qui est {otherKind}. Multipliez d’abord par 1 rev ou 1 rad.',
  'Cannot subtract {kind} and {otherKind}.': 'Soustraction impossible entre {kind} et {otherKind}.',
  'Cannot subtract {kind} from {otherKind}.': 'Soustraction impossible : {otherKind} moins {kind}.',
  'Such as MPa or kN/m. Leave it empty to show each value in its own unit.':
    'Par exemple MPa ou kN/m. Laissez vide pour afficher chaque valeur dans sa propre unité.',
  'Unit to show': 'Unité affichée',
  'Unknown unit `{name}`.': 'Unité inconnue `{name}`.',
  'Unknown unit `{name}`. Did you mean `{other}`?': 'Unité inconnue `{name}`. Vouliez-vous dire `{other}` ?',
  'Unknown unit `{name}`. To multiply, put `*` before it.':
    'Unité inconnue `{name}`. Pour multiplier, mettez `*` devant.',
  '{name} cannot combine {kind} and {otherKind}.': '{name} ne peut pas combiner {kind} et {otherKind}.',
  '{name} needs a plain number here, but got {kind}. To use its number, divide it by 1 {unit}.':
    '{name} attend ici un nombre sans unité, mais a reçu {kind}. Pour utiliser sa valeur numérique, divisez par 1 {unit}.',
  '{name} needs an angle here, but got {kind}. To use its number, divide it by 1 {unit}.':
    '{name} attend ici un angle, mais a reçu {kind}. Pour utiliser sa valeur numérique, divisez par 1 {unit}.',
};
