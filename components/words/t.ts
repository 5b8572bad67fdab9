import { lookUp, type Translation } from './catalogue.ts';
import { languageOf } from './language.ts';

/** Whose `lang` counts: an element, or what belongs to one, such as a view or a stage. */
export type Speaker = Element | { readonly host: Element | undefined };

export type Placeholders = Readonly<Record<string, string | number>>;

/**
 * An English phrase in the speaker's language, with its `{placeholders}` filled in. Observable.
 *
 * The phrase is its own key, so it is one literal and a whole sentence, never put together from parts. In
 * `'Delete row|Delete {count} rows'`, `count` chooses the form, and is written as the language writes numbers.
 */
export function t(speaker: Speaker, english: string, values: Placeholders = {}): string {
  const element = speaker instanceof Element ? speaker : (speaker.host ?? document.documentElement);
  const [translation, language] = lookUp(languageOf(element), english);
  const { count } = values;
  const locale = typeof count === 'number' ? validLocale(language) : undefined;
  return formOf(translation, locale && new Intl.PluralRules(locale).select(count as number)).replace(
    /\{(\w+)\}/g,
    (whole, name: string) =>
      name === 'count' && locale ? count.toLocaleString(locale) : String(values[name] ?? whole),
  );
}

/** Marks a phrase that is kept in a table, for `t` to translate where it is shown. */
export function phrase(english: string): string {
  return english;
}

function formOf(translation: Translation, plural: string | undefined): string {
  if (typeof translation !== 'string') return translation[plural as Intl.LDMLPluralRule] ?? translation.other;
  if (!plural) return translation;
  const [one, other = one] = translation.split('|');
  return plural === 'one' ? one : other;
}

function validLocale(language: string): string {
  try {
    return Intl.getCanonicalLocales(language)[0];
  } catch {
    return 'en';
  }
}
