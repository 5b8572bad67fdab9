/** German for units and kinds of quantity, model-translated. */
export default {
  '`{text}` is not a unit. Write one as in `kN/m^2`, with no spaces.':
    '`{text}` ist keine Einheit. Schreiben Sie sie wie `kN/m^2`, ohne Leerzeichen.',
  'a capacitance': 'eine Kapazität',
  'a charge': 'eine Ladung',
  'a conductance': 'ein Leitwert',
  'a current': 'eine Stromstärke',
  'a density': 'eine Dichte',
  'a flow rate': 'ein Volumenstrom',
  'a force': 'eine Kraft',
  'a force per length': 'eine Streckenlast',
  'a frequency': 'eine Frequenz',
  'a kinematic viscosity': 'eine kinematische Viskosität',
  'a length': 'eine Länge',
  'a luminous intensity': 'eine Lichtstärke',
  'a magnetic flux': 'ein magnetischer Fluss',
  'a magnetic flux density': 'eine magnetische Flussdichte',
  'a mass': 'eine Masse',
  'a moment': 'ein Moment',
  'a power': 'eine Leistung',
  'a pressure': 'ein Druck',
  'a quantity in {unit}': 'eine Größe in {unit}',
  'a resistance': 'ein Widerstand',
  'a second moment of area': 'ein Flächenträgheitsmoment',
  'a speed': 'eine Geschwindigkeit',
  'a speed of rotation': 'eine Drehzahl',
  'a temperature': 'eine Temperatur',
  'a temperature difference': 'eine Temperaturdifferenz',
  'a time': 'eine Zeit',
  'a viscosity': 'eine Viskosität',
  'a voltage': 'eine elektrische Spannung',
  'a volume': 'ein Volumen',
  'an acceleration': 'eine Beschleunigung',
  'an amount of data': 'eine Datenmenge',
  'an amount of substance': 'eine Stoffmenge',
  'an angle': 'ein Winkel',
  'an area': 'eine Fläche',
  'an energy': 'eine Energie',
  'an illuminance': 'eine Beleuchtungsstärke',
  'an inductance': 'eine Induktivität',
  'Cannot add two temperatures. Write a difference as in `5 K`, `5 deltaC` or `5 deltaF`.':
    'Zwei Temperaturen lassen sich nicht addieren. Schreiben Sie eine Differenz wie `5 K`, `5 deltaC` oder `5 deltaF`.',
  'Cannot add {kind} and {otherKind}.': 'Addition nicht möglich: {kind} und {otherKind}.',
  'Cannot compare {kind} and {otherKind}.': 'Vergleich nicht möglich: {kind} und {otherKind}.',
  'Cannot convert a number to {unit}, which is {kind}. To give it a unit, multiply by 1 {name}.':
    'Eine Zahl lässt sich nicht in {unit} ({kind}) umrechnen. Multiplizieren Sie mit 1 {name}, um ihr eine Einheit zu geben.',
  'Cannot convert {kind} to {unit}, which is {otherKind}.':
    'Der Wert ist {kind} und lässt sich nicht in {unit} ({otherKind}) umrechnen.',
  'Cannot convert {kind} to {unit}, which is {otherKind}. Divide by 1 rev or by 1 rad first.':
    'Der Wert ist {kind} und lässt sich nicht in {unit} ({otherKind}) umrechnen. Teilen Sie zuerst durch 1 rev oder 1 rad.',
  'Cannot convert {kind} to {unit}, which is {otherKind}. Multiply by 1 rev or by 1 rad first.':
    'Der Wert ist {kind} und lässt sich nicht in {unit} ({otherKind}) umrechnen. Multiplizieren Sie zuerst mit 1 rev oder 1 rad.',
  'Cannot subtract {kind} and {otherKind}.': 'Subtraktion nicht möglich: {kind} und {otherKind}.',
  'Cannot subtract {kind} from {otherKind}.': 'Subtraktion nicht möglich: {otherKind} minus {kind}.',
  'Such as MPa or kN/m. Leave it empty to show each value in its own unit.':
    'Etwa MPa oder kN/m. Bleibt das Feld leer, erscheint jeder Wert in seiner eigenen Einheit.',
  'Unit to show': 'Angezeigte Einheit',
  'Unknown unit `{name}`.': 'Unbekannte Einheit `{name}`.',
  'Unknown unit `{name}`. Did you mean `{other}`?': 'Unbekannte Einheit `{name}`. Meinten Sie `{other}`?',
  'Unknown unit `{name}`. To multiply, put `*` before it.':
    'Unbekannte Einheit `{name}`. Setzen Sie zum Multiplizieren `*` davor.',
  '{name} cannot combine {kind} and {otherKind}.': 'In {name} passen {kind} und {otherKind} nicht zusammen.',
  '{name} needs a plain number here, but got {kind}. To use its number, divide it by 1 {unit}.':
    '{name} braucht hier eine Zahl ohne Einheit, der Wert ist aber {kind}. Teilen Sie ihn durch 1 {unit}, um den Zahlenwert zu verwenden.',
  '{name} needs an angle here, but got {kind}. To use its number, divide it by 1 {unit}.':
    '{name} braucht hier einen Winkel, der Wert ist aber {kind}. Teilen Sie ihn durch 1 {unit}, um den Zahlenwert zu verwenden.',
};
