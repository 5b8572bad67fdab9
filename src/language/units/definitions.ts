// Every unit, from its exact definition, for quantities and for CONVERT.

const INCH = 0.0254;
const FOOT = 0.3048;
const POUND = 0.45359237;
const POUND_FORCE = 4.4482216152605;
const KIP = 1000 * POUND_FORCE;
const HORSEPOWER = 550 * FOOT * POUND_FORCE;
const GALLON = 231 * INCH ** 3;
const UK_GALLON = 0.00454609;
const SURVEY_FOOT = 1200 / 3937;
const TURN = 2 * Math.PI;

/**
 * The size of each unit in SI, under its spellings. Marks before a spelling: `*` takes a prefix; `!` is known only to
 * CONVERT, which has Excel's spellings and constants; `+` is known only to quantities.
 */
type Sizes = Record<string, number>;

/** The lengths of which CONVERT also knows the square and the cube, such as `ft2` and `ft^3`. */
const SIDES: Sizes = {
  '*m': 1,
  '!*ang': 1e-10,
  mi: 5280 * FOOT,
  Nmi: 1852,
  in: INCH,
  ft: FOOT,
  yd: 3 * FOOT,
  '!Picapt !Pica': INCH / 72,
};
const LIGHT_YEAR = 9_460_730_472_580_800;

function raised(power: number): Sizes {
  return Object.fromEntries(
    Object.entries({ ...SIDES, ly: LIGHT_YEAR }).map(([names, size]) => [
      names.replace(/\S+/g, `!$&${power} !$&^${power}`),
      size ** power,
    ]),
  );
}

/** The order of a dimension's powers. */
export const BASE_UNITS = ['m', 'kg', 's', 'A', 'K', 'mol', 'cd', 'bit', 'rad'];

/** A kind of quantity: its dimension, and the units that have names of their own. */
type Kind = readonly [powers: readonly number[], sizes?: Sizes];

export const KINDS: Readonly<Record<string, Kind>> = {
  length: [
    [1],
    {
      ...SIDES,
      '+*meter +*metre': 1,
      '+micron': 1e-6,
      '+angstrom +Å': 1e-10,
      '+inch +inches': INCH,
      '+mil +thou': INCH / 1000,
      '+foot +feet': FOOT,
      '+yard': 3 * FOOT,
      '+mile': 5280 * FOOT,
      '+nmi': 1852,
      '+au': 149_597_870_700,
      '*ly': LIGHT_YEAR,
      '!*parsec !*pc': 3.08567758128155e16,
      '!ell': 45 * INCH,
      '!pica': INCH / 6,
      survey_mi: 5280 * SURVEY_FOOT,
    },
  ],
  mass: [
    [0, 1],
    {
      '*g +*gram': 0.001,
      '+t +tonne': 1000,
      '!*u': 1.660538782e-27,
      '!sg +slug': POUND_FORCE / FOOT,
      'lbm +lb +lbs +pound': POUND,
      'ozm +oz +ounce': POUND / 16,
      grain: POUND / 7000,
      stone: 14 * POUND,
      'cwt !shweight': 100 * POUND,
      'uk_cwt !lcwt !hweight': 112 * POUND,
      ton: 2000 * POUND,
      'uk_ton !LTON !brton': 2240 * POUND,
    },
  ],
  time: [
    [0, 0, 1],
    {
      '*sec *s +*second': 1,
      '!mn min +minute': 60,
      'hr +h +hour': 3600,
      'day d': 86_400,
      '+week': 604_800,
      '+month': 2_629_800,
      'yr +year': 31_557_600,
    },
  ],
  area: [
    [2],
    {
      ...raised(2),
      '!*ar': 100,
      'ha +hectare': 1e4,
      '!Morgen': 2500,
      'uk_acre +acre': 43_560 * FOOT ** 2,
      us_acre: 43_560 * SURVEY_FOOT ** 2,
    },
  ],
  volume: [
    [3],
    {
      ...raised(3),
      '*l *L !*lt +*liter +*litre': 0.001,
      '+cc': 1e-6,
      '!tspm': 5e-6,
      tsp: GALLON / 768,
      '!tbs +tbsp': GALLON / 256,
      '!oz +floz': GALLON / 128,
      cup: GALLON / 16,
      'pt !us_pt +pint': GALLON / 8,
      'qt +quart': GALLON / 4,
      'gal +gallon': GALLON,
      'barrel +bbl': 42 * GALLON,
      '*uk_pt': UK_GALLON / 8,
      uk_qt: UK_GALLON / 4,
      uk_gal: UK_GALLON,
      bushel: 2150.42 * INCH ** 3,
      '!GRT !regton': 100 * FOOT ** 3,
      '!MTON': 40 * FOOT ** 3,
    },
  ],
  speed: [
    [1, 0, -1],
    {
      '!*m/s !*m/sec': 1,
      '!*m/h !*m/hr': 1 / 3600,
      '!*mph': 0.44704,
      // To a quantity, `kn` is more likely a mistyped `kN`.
      '!kn +knot': 1852 / 3600,
      '!admkn': (6080 * FOOT) / 3600,
    },
  ],
  acceleration: [[1, 0, -2], { '+g0': 9.80665 }],
  force: [
    [1, 1, -2],
    {
      '*N +*newton': 1,
      '*dyn !*dy': 1e-5,
      '!*pond': 0.00980665,
      '+kgf': 9.80665,
      '+tf': 9806.65,
      lbf: POUND_FORCE,
      '+kip': KIP,
    },
  ],
  pressure: [
    [-1, 1, -2],
    {
      '*Pa !*p +*pascal': 1,
      '+*bar': 1e5,
      '*atm !*at': 101_325,
      '!*mmHg': 133.322,
      '+mmHg': 133.322387415,
      '+inHg': 25.4 * 133.322387415,
      '+mmH2O': 9.80665,
      psi: POUND_FORCE / INCH ** 2,
      '+ksi': KIP / INCH ** 2,
      'Torr +torr': 101_325 / 760,
    },
  ],
  energy: [
    [2, 1, -2],
    {
      '*J +*joule': 1,
      '!*e +erg': 1e-7,
      '!*c +*cal': 4.184,
      '!*cal': 4.1868,
      '!*eV !*ev': 1.602176487e-19,
      '+*eV': 1.602176634e-19,
      '!*Wh !*wh': 3600,
      '!HPh !hh': 3600 * HORSEPOWER,
      '!flb': FOOT * POUND_FORCE,
      'BTU btu +Btu': 1055.05585262,
    },
  ],
  power: [[2, 1, -3], { '*W !*w +*watt +*VA': 1, 'HP !h +hp': HORSEPOWER, PS: 735.49875 }],
  temperature: [
    [0, 0, 0, 0, 1],
    {
      '*K !*kel +kelvin +deltaK !C !cel +degC +deltaC': 1,
      '!F !fah !Rank +degF +degR +deltaF': 5 / 9,
      '!Reau': 1.25,
    },
  ],
  angle: [
    [0, 0, 0, 0, 0, 0, 0, 0, 1],
    {
      '+*rad +radian': 1,
      '+deg +degree': TURN / 360,
      '+arcmin': TURN / 21_600,
      '+arcsec': TURN / 1_296_000,
      '+grad +gon': TURN / 400,
      '+rev +turn': TURN,
    },
  ],
  'amount of data': [[0, 0, 0, 0, 0, 0, 0, 1], { '*bit': 1, '*byte +*B': 8, '+KB': 8000 }],
  'amount of substance': [[0, 0, 0, 0, 0, 1], { '+*mol': 1 }],
  'luminous intensity': [[0, 0, 0, 0, 0, 0, 1], { '+*cd +*lm': 1 }],
  illuminance: [[-2, 0, 0, 0, 0, 0, 1], { '+*lx': 1 }],
  frequency: [[0, 0, -1], { '+*Hz': 1 }],
  current: [[0, 0, 0, 1], { '+*A +*amp +*ampere': 1 }],
  charge: [[0, 0, 1, 1], { '+*C': 1 }],
  voltage: [[2, 1, -3, -1], { '+*V +*volt': 1 }],
  resistance: [[2, 1, -3, -2], { '+*ohm': 1 }],
  conductance: [[-2, -1, 3, 2], { '+*S': 1 }],
  capacitance: [[-2, -1, 4, 2], { '+*F': 1 }],
  inductance: [[2, 1, -2, -2], { '+*H': 1 }],
  'magnetic flux': [[2, 1, -2, -1], { '+*Wb': 1 }],
  'magnetic flux density': [[0, 1, -2, -1], { '*T': 1, '!*ga': 1e-4 }],
  viscosity: [[-1, 1, -1], { '+cP': 0.001 }],
  'kinematic viscosity': [[2, 0, -1], { '+cSt': 1e-6 }],
  density: [[-3, 1]],
  'flow rate': [[3, 0, -1]],
  'force per length': [[0, 1, -2]],
  'second moment of area': [[4]],
};

/** Words for products of other units. A prefix goes to the first factor. */
export const COMPOUNDS: Readonly<Record<string, string>> = {
  '*Nm': 'N*m',
  '*Nmm': 'N*mm',
  '*Wh': 'W*h',
  '*Ah': 'A*h',
  '*bps': 'bit/s',
  rpm: 'rev/min',
  mph: 'mi/h',
  kph: 'km/h',
  mpg: 'mi/gal',
  gpm: 'gal/min',
  cfm: 'ft^3/min',
  psf: 'lbf/ft^2',
  ksf: 'kip/ft^2',
  plf: 'lbf/ft',
  klf: 'kip/ft',
};

/** What each scale of temperature reads where water freezes, if not 0; the kelvin's is before any prefix. */
export const FREEZING: Sizes = { K: 273.15, kel: 273.15, F: 32, fah: 32, degF: 32, Rank: 491.67 };

const powersOf = (base: number, prefixes: string, step: number): [string, number][] =>
  prefixes
    .split(' ')
    .map((prefix, i) => [prefix, base === 10 ? Number(`1e${step * (i + 1)}`) : base ** (i + 1)]);

export const DECIMAL_PREFIXES = [
  ...powersOf(10, 'k M G T P E Z Y', 3),
  ...powersOf(10, 'm u n p f a z y', -3),
  ...powersOf(10, 'da h', 1),
  ...powersOf(10, 'd c', -1),
];

export const binaryPrefixes = (kibi: string): [string, number][] =>
  powersOf(1024, `${kibi} Mi Gi Ti Pi Ei Zi Yi`, 1);

export interface Definition {
  readonly kind: string;
  readonly size: number;
  readonly takesPrefix: boolean;
}

/** The units by spelling, but for those that have this mark. */
export function definitionsWithout(mark: '!' | '+'): Map<string, Definition> {
  const found = new Map<string, Definition>();
  for (const [kind, [, sizes = {}]] of Object.entries(KINDS)) {
    for (const [spellings, size] of Object.entries(sizes)) {
      for (const marked of spellings.split(' ').filter((spelling) => !spelling.includes(mark)))
        found.set(marked.replace(/^[!+*]+/, ''), { kind, size, takesPrefix: marked.includes('*') });
    }
  }
  return found;
}
