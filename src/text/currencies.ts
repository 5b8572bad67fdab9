import { safeLocale } from './locale.ts';
import { plainSpelling } from './plain-spelling.ts';
import { remember } from './remember.ts';

/** `€`, `US$` or `$ CA`, and a few words that are money wherever they are read. */
const COMMON = /^(?:[A-Z]{0,3}\p{Sc}|\p{Sc} ?[A-Z]{2}|EUR|USD|GBP|CHF|kr\.?|zł|Kč)$/u;
/** Codes and symbols that are more often something else: `PHP 8`, `TOP 10`, `2 CUP`, `Q1`. */
const EVERYDAY = /^(?:ALL|AMD|BAM|BOB|CUP|GEL|MAD|MOP|PEN|PHP|SOS|TOP|TRY|[A-Za-z])$/;

/** Every currency's code, and the symbol that a locale writes for it. */
const symbolsOf = remember((locale: string): Set<string> => {
  const tag = safeLocale(locale);
  const symbols = Intl.supportedValuesOf('currency').flatMap((currency) => {
    const parts = new Intl.NumberFormat(tag, { style: 'currency', currency }).formatToParts(1);
    return [currency, plainSpelling(parts.find(({ type }) => type === 'currency')?.value ?? currency)];
  });
  return new Set(symbols);
});

/** Whether what stands beside a number makes it an amount. An everyday word does so only beside cents. */
export function isCurrency(symbol: string, hasCents: boolean, locale: string): boolean {
  return COMMON.test(symbol) || ((hasCents || !EVERYDAY.test(symbol)) && symbolsOf(locale).has(symbol));
}
