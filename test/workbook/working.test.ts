import { describe, expect, it } from 'vitest';
import type { Formula } from '../../components/report/math/mathml.ts';
import { symbolOf } from '../../components/report/math/symbol.ts';
import { workingOf } from '../../components/report/math/working.ts';
import { Workbook } from '../../src/index.ts';

const JOINTS: Record<string, string> = { mfrac: '/', msup: '^', msub: '_', mover: '~', mtable: '|' };

/** On one line, with braces for what the layout holds together. */
function linear({ tag, inside }: Formula): string {
  if (typeof inside === 'string') return tag === 'mspace' ? ' ' : inside.replaceAll('\u00a0', ' ');
  const parts = inside.map(linear);
  if (tag === 'mspace') return ' ';
  if (tag === 'msqrt') return `√{${parts.join('')}}`;
  if (tag === 'mfrac') return `{${parts[0]}}/{${parts[1]}}`;
  return tag === 'mtr' ? parts.join(' ') : parts.join(JOINTS[tag] ?? '');
}

function worked(formula: string, locale = 'en-US'): string {
  const book = new Workbook({ units: true });
  const given = {
    a: '2',
    b: '-3',
    c: '4',
    L: '6 m',
    w: '12 kN/m',
    d: '11.00004 mm',
    B2: '5',
    k: '0.123456789',
  };
  for (const [name, entry] of Object.entries(given)) book.enter(name, entry);
  book.set('y', formula);
  book.configure({ locale });
  const { steps, verdict, error } = workingOf(book, 'y', {
    if: 'if',
    otherwise: 'otherwise',
    blank: 'blank',
  });
  return [...steps.map((parts) => parts.map(linear).join('')), verdict ?? error?.code ?? []]
    .flat()
    .join(' = ');
}

describe('a working', () => {
  it.each([
    ['=w * L^2 / 8 to kN*m', '{w⋅L^2}/{8} = {12 kN/m×(6 m)^2}/{8} = 54 kN·m'],
    ['=a - (b - c)', 'a−(b−c) = 2−(−3−4) = 9'],
    ['=a - b', 'a−b = 2−(−3) = 5'],
    ['=b^2 - -a^2', 'b^2−(−a^2) = (−3)^2−(−2^2) = 13'],
    ['=(a + b) / (a * c) * c', '{a+b}/{a⋅c}⋅c = {2+(−3)}/{2×4}×4 = −0.5'],
    ['=a / c / a', '{a}/{c⋅a} = {2}/{4×2} = 0.25'],
    ['=(a / c)^(1/2)', '({a}/{c})^1/2 = ({2}/{4})^1/2 = 0.7071'],
    ['=(a^c)^a', '(a^c)^a = (2^4)^2 = 256'],
    ['=a * (c % 3)', 'a⋅(c mod 3) = 2×(4 mod 3) = 2'],
    ['=sqrt(c) * ABS(b) * PI()', '√{c}⋅|b|⋅π = √{4}×|−3|×π = 18.85'],
    ['=L^4 to mm^4', 'L^4 = (6 m)^4 = 1.296×10^15 mm^4'],
    ['=IF(a > 3, 1, b < 0 ? c : 0)', '{1 if a>3|c if b<0|0 otherwise = {1 if 2>3|4 if −3<0|0 otherwise = 4'],
    ['=LET(a, 10, a * c)', 'a=10; a⋅c = a=10; a×4 = 40'],
    ['=f(a) = a * c', 'a⋅c'],
    ['=B2 * k', 'B2⋅k = 5×0.123456789 = 0.6173'],
    ['=5 / (2 s) to 1/s', '{5}/{2 s} = 2.5 s^−1'],
    ['=a', 'a = 2'],
    ['=6 m', '6 m'],
    ['=L + w', 'L+w = 6 m+12 kN/m = #VALUE!'],
    ['=d <= L / 360', 'd≤{L}/{360} = 11.00004 mm≤{6 m}/{360} = 11.00004 mm≤16.67 mm = passed'],
    ['=L / 2 <= 2.99999 m', '{L}/{2}≤2.99999 m = {6 m}/{2}>2.99999 m = 3 m>2.99999 m = failed'],
    ['=(a + c) * 2 > (c + 1)', '(a+c)⋅2>c+1 = (2+4)×2>4+1 = 12>5 = passed'],
    ['=a < c and b > 0', 'a<c and b>0 = 2<4 and −3>0 = failed'],
    ['=L <= missing', 'L≤missing = 6 m≤missing = unknown'],
  ])('sets %s', (formula, expected) => expect(worked(formula)).toBe(expected));

  it('writes numbers as the locale does', () => {
    expect(worked('=MAX(a, 2.5) * 1.5 m', 'de-DE')).toBe('max(a;2,5)⋅1,5 m = max(2;2,5)×1,5 m = 3,75 m');
  });

  it.each([
    ['sigma_max', 'σ_max'],
    ['f_c_0', 'f_c,0'],
    ['DeltaT', 'ΔT'],
    ['m_dot_in', 'm~˙_in'],
    ['theta2', 'θ_2'],
    ['unit_price', 'unit_price'],
    ['constructor', 'constructor'],
  ])('has a symbol for %s', (name, expected) => expect(linear(symbolOf(name))).toBe(expected));
});
