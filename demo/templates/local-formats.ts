import { currencyFormat } from '../../components/shared/number-formats.ts';

/** A locale's number formats for money and dates. */
export interface LocalFormats {
  readonly money: string;
  readonly wholeMoney: string;
  readonly day: string;
  readonly month: string;
}

export function localFormats(locale: string): LocalFormats {
  const money = currencyFormat(locale);
  // English readers differ on 3/4, so their month is spelled.
  const isEnglish = new Intl.Locale(locale).language === 'en';
  return {
    money,
    wholeMoney: money.replace('.00', ''),
    day: isEnglish ? 'd mmm yyyy' : dateCode(locale, { year: 'numeric', month: '2-digit', day: '2-digit' }),
    month: isEnglish ? 'mmm yyyy' : dateCode(locale, { year: 'numeric', month: 'short' }),
  };
}

function dateCode(locale: string, options: Intl.DateTimeFormatOptions): string {
  const format = new Intl.DateTimeFormat(locale, {
    ...options,
    calendar: 'gregory',
    numberingSystem: 'latn',
  });
  const codes = format.formatToParts(new Date(2027, 2, 1)).map(({ type, value }) => {
    if (type === 'year') return 'yyyy';
    if (type === 'day') return 'dd';
    if (type === 'month') return /^\d+$/.test(value) ? 'm'.repeat(value.length) : 'mmm';
    return `"${value}"`;
  });
  return codes.join('');
}
