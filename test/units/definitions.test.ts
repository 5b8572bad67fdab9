import { unit as theirs } from 'mathjs';
import { expect, test } from 'vitest';
import { Quantity, Workbook } from '../../src/index.ts';
import { readUnit } from '../../src/language/units/unit.ts';
import { commonWords } from '../../src/language/units/words.ts';

const book = new Workbook();
const expectClose = (found: number, wanted: number, tolerance: number): void =>
  expect(Math.abs(found / wanted - 1)).toBeLessThan(tolerance);

test.each(
  `1 in = 25.4 mm; 1 ft = 12 in; 12 in = 1 ft; 1 yd = 0.9144 m; 1 mi = 1609.344 m; 1 nmi = 1852 m; 1 acre = 43560 ft^2
  1 ha = 10000 m2; 1 gal = 231 in^3; 1 gal = 3.785411784 L; 1 bbl = 42 gal; 1 floz = 2 tbsp; 1 lb = 0.45359237 kg
  1 lb = 16 oz; 1 ton = 2000 lb; 1 t = 1000 kg; 1 lbf = 1 lb*g0; 1 kgf = 9.80665 N; 1 kip = 1000 lbf; 1 slug = 1 lbf*s^2/ft
  1 psi = 144 psf; 1 ksi = 1000 lbf/in^2; 1 klf = 1000 plf; 1 MPa = 1 N/mm^2; 1 bar = 100 kPa; 1 atm = 760 Torr
  1 kNm = 1000000 Nmm; 1 kWh = 3.6 MJ; 1 kcal = 4184 J; 1 hp = 550 ft*lbf/s; 1 mAh = 3.6 C; 1 mph = 0.44704 m/s
  1 knot = 1.852 kph; 60 rpm = 1 Hz; 1 rpm = 6 deg/s; 1 rev = 400 gon; 1 deg = 3600 arcsec; 1 week = 168 h; 1 yr = 365.25 d
  1 KiB = 1024 B; 1 GB = 8000 Mbit; 8 Mbps = 1 MB/s; 1 cP = 1 mPa*s; 1 cSt = 1 mm^2/s; 1 kΩ = 1 V/mA; 1 µm = 1000 nm
  100 degC = 212 degF; -40 °F = -40 °C; 0 degC = 273.15 K; 273.25 K = 0.1 degC; 0 degF = 459.67 degR; 5 deltaC = 9 deltaF
  1 W/(m*degC) = 1 W/m/K; 1 J/kg·K = 1 J/(kg*K); 2 kilometres = 2000 m`.split(/[;\n]\s*/),
)('%s, exactly', (line) => {
  const [, from, value, unit] = /(.+) = (\S+) (.+)/.exec(line)!;
  expect(book.evaluate(`${from} to ${unit}`)).toMatchObject({ value: Number(value) });
});

test('every word that mathjs knows has the same size there', () => {
  const compared = commonWords().filter((word) => {
    // To mathjs these are a barrel of beer, a petasiemens and a picotonne.
    if (['bbl', 'PS', 'pt'].includes(word)) return false;
    let size: number;
    try {
      size = theirs(1, word).value;
    } catch {
      return false;
    }
    // It rounds some definitions to six or seven digits.
    expect(Math.abs((readUnit(word) as { size: number }).size / size - 1), word).toBeLessThan(5e-6);
    return true;
  });
  expect(compared.length).toBeGreaterThan(100);
});

test('products and quotients of any units agree with mathjs', () => {
  const words = 'm mm ft in km kg g lb s min h N kN kip Pa MPa psi J kWh W kW A V L gal K mol'.split(' ');
  let seed = 1;
  const next = (count: number): number => (seed = (seed * 48_271) % 2_147_483_647) % count;
  for (let i = 0; i < 400; i++) {
    const factors = Array.from(
      { length: 2 + next(3) },
      () => [1 + next(999) / 8, words[next(words.length)], 1 + next(2), next(2)] as const,
    );
    const formula = factors.map(
      ([value, word, power, divides]) => ` ${divides ? '/' : '*'} (${value} ${word})^${power}`,
    );
    const wanted = factors.reduce(
      (total, [value, word, power, divides]) =>
        total * theirs(value, word).value ** (divides ? -power : power),
      1,
    );
    const ours = book.evaluate(`1${formula.join('')}`);
    expectClose(ours instanceof Quantity ? theirs(ours.value, ours.unit).value : Number(ours), wanted, 1e-6);
  }
});

test('CONVERT keeps the spellings and constants of Excel', () => {
  expect(book.evaluate('CONVERT(100, "C", "F")')).toBe(212);
  expect(book.evaluate('CONVERT(1, "cal", "J")')).toBe(4.1868);
  expect(book.evaluate('CONVERT(1, "kip", "N")')).toMatchObject({ code: '#N/A' });
});
