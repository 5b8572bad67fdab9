/** Spanish for units and kinds of quantity, model-translated. */
export default {
  '`{text}` is not a unit. Write one as in `kN/m^2`, with no spaces.':
    '`{text}` no es una unidad. Escríbala como `kN/m^2`, sin espacios.',
  'a capacitance': 'una capacidad eléctrica',
  'a charge': 'una carga eléctrica',
  'a conductance': 'una conductancia',
  'a current': 'una corriente',
  'a density': 'una densidad',
  'a flow rate': 'un caudal',
  'a force': 'una fuerza',
  'a force per length': 'una fuerza por longitud',
  'a frequency': 'una frecuencia',
  'a kinematic viscosity': 'una viscosidad cinemática',
  'a length': 'una longitud',
  'a luminous intensity': 'una intensidad luminosa',
  'a magnetic flux': 'un flujo magnético',
  'a magnetic flux density': 'una densidad de flujo magnético',
  'a mass': 'una masa',
  'a moment': 'un momento',
  'a power': 'una potencia',
  'a pressure': 'una presión',
  'a quantity in {unit}': 'una magnitud en {unit}',
  'a resistance': 'una resistencia',
  'a second moment of area': 'un momento de inercia de área',
  'a speed': 'una velocidad',
  'a speed of rotation': 'una velocidad de giro',
  'a temperature': 'una temperatura',
  'a temperature difference': 'una diferencia de temperatura',
  'a time': 'un tiempo',
  'a viscosity': 'una viscosidad',
  'a voltage': 'una tensión eléctrica',
  'a volume': 'un volumen',
  'an acceleration': 'una aceleración',
  'an amount of data': 'una cantidad de datos',
  'an amount of substance': 'una cantidad de sustancia',
  'an angle': 'un ángulo',
  'an area': 'un área',
  'an energy': 'una energía',
  'an illuminance': 'una iluminancia',
  'an inductance': 'una inductancia',
  'Cannot add two temperatures. Write a difference as in `5 K`, `5 deltaC` or `5 deltaF`.':
    'No se pueden sumar dos temperaturas. Escriba una diferencia como `5 K`, `5 deltaC` o `5 deltaF`.',
  'Cannot add {kind} and {otherKind}.': 'No se pueden sumar {kind} y {otherKind}.',
  'Cannot compare {kind} and {otherKind}.': 'No se pueden comparar {kind} y {otherKind}.',
  'Cannot convert a number to {unit}, which is {kind}. To give it a unit, multiply by 1 {name}.':
    'No se puede convertir un número a {unit}, que es {kind}. Para darle una unidad, multiplique por 1 {name}.',
  'Cannot convert {kind} to {unit}, which is {otherKind}.':
    'No se puede convertir {kind} a {unit}, que es {otherKind}.',
  'Cannot convert {kind} to {unit}, which is {otherKind}. Divide by 1 rev or by 1 rad first.':
    'No se puede convertir {kind} a {unit}, que es {otherKind}. Divida primero entre 1 rev o 1 rad.',
  'Cannot convert {kind} to {unit}, which is {otherKind}. Multiply by 1 rev or by 1 rad first.':
    'No se puede convertir {kind} a {unit}, que es {otherKind}. Multiplique primero por 1 rev o 1 rad.',
  'Cannot subtract {kind} and {otherKind}.': 'No se pueden restar {kind} y {otherKind}.',
  'Cannot subtract {kind} from {otherKind}.': 'No se puede restar {kind} de {otherKind}.',
  'Such as MPa or kN/m. Leave it empty to show each value in its own unit.':
    'Por ejemplo, MPa o kN/m. Déjelo vacío para mostrar cada valor en su propia unidad.',
  'Unit to show': 'Unidad que se muestra',
  'Unknown unit `{name}`.': 'Unidad desconocida `{name}`.',
  'Unknown unit `{name}`. Did you mean `{other}`?': 'Unidad desconocida `{name}`. ¿Quiso decir `{other}`?',
  'Unknown unit `{name}`. To multiply, put `*` before it.':
    'Unidad desconocida `{name}`. Para multiplicar, ponga `*` delante.',
  '{name} cannot combine {kind} and {otherKind}.': '{name} no puede combinar {kind} y {otherKind}.',
  '{name} needs a plain number here, but got {kind}. To use its number, divide it by 1 {unit}.':
    '{name} necesita aquí un número sin unidad, pero recibió {kind}. Para usar su valor numérico, divida entre 1 {unit}.',
  '{name} needs an angle here, but got {kind}. To use its number, divide it by 1 {unit}.':
    '{name} necesita aquí un ángulo, pero recibió {kind}. Para usar su valor numérico, divida entre 1 {unit}.',
};
