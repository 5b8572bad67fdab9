import { sensible } from '../../src/document/index.ts';
import { Quantity } from '../../src/index.ts';

/** Text in quotes or brackets and escaped characters, or else a run of digit places with its decimals. */
const DIGITS = /"[^"]*"|\[[^\]]*\]|[\\_*].|[eE][+-]0+|([#0,]*[#0])(?:\.([#0]*))?/g;
const EURO_REGIONS = 'AT BE BG CY DE EE ES FI FR GR HR IE IT LT LU LV MT NL PT SI SK';
/** Where a locale's money is no dollar or euro. */
const CURRENCY_FORMATS: Readonly<Record<string, string>> = {
  GB: '"£"#,##0.00',
  JP: '"¥"#,##0',
  CN: '"¥"#,##0.00',
  IN: '"₹"#,##0.00',
  KR: '"₩"#,##0',
  BR: '"R$" #,##0.00',
  CH: '"CHF" #,##0.00',
  PL: '#,##0.00 "zł"',
  SE: '#,##0.00 "kr"',
  NO: '#,##0.00 "kr"',
  DK: '#,##0.00 "kr."',
  CZ: '#,##0.00 "Kč"',
  HU: '#,##0 "Ft"',
  RU: '#,##0.00 "₽"',
  UA: '#,##0.00 "₴"',
  TR: '"₺"#,##0.00',
};

export function currencyFormat(locale: string): string {
  const region = new Intl.Locale(locale).maximize().region ?? 'US';
  return CURRENCY_FORMATS[region] ?? (EURO_REGIONS.includes(region) ? '#,##0.00 "€"' : '$#,##0.00');
}

/** The format code with one decimal more or fewer. With no code, it starts from the decimals that a cell shows of `value`. */
export function stepDecimals(code: string | undefined, value: unknown, by: 1 | -1): string {
  const number = value instanceof Quantity ? sensible(value.value) : value;
  const shown = typeof number === 'number' ? String(Number(number.toPrecision(10))) : '';
  const general = `0.${'0'.repeat(/\.(\d+)$/.exec(shown)?.[1].length ?? 0)}`;
  const from = !code || /^general$/i.test(code) ? general : code;
  return from.replace(DIGITS, (match, whole: string | undefined, decimals = '') => {
    if (whole === undefined) return match;
    const count = decimals.length + by;
    return count > 0 ? `${whole}.${'0'.repeat(count)}` : whole;
  });
}
