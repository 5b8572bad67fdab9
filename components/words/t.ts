import { lookUp, phrasesOf, type Translation } from './catalogue.ts';
import { languageOf } from './language.ts';

/** Whose `lang` counts: an element, or what belongs to one, such as a view or a stage. */
export type Speaker = Element | { readonly host: Element | undefined };

export type Placeholders = Readonly<Record<string, string | number>>;

/** Matching takes more than linear time, and a message may quote a long text. */
const LONGEST_RETOLD = 400;

/** The phrases that a finished message may fit: sentences, and a kind of quantity such as `a quantity in {unit}`. */
const RETOLD = /[.?]$|(: |^a .+)\{\w+\}$/;

const KINDS = ['kind', 'otherKind'];

const patterns = new Map<string, RegExp>();

/**
 * An English phrase in the speaker's language, with its `{placeholders}` filled in. Observable.
 *
 * The phrase is its own key, so it is one literal and a whole sentence, never put together from parts. In
 * `'Delete row|Delete {count} rows'`, `count` chooses the form, and numbers are written as the language writes them.
 */
export function t(speaker: Speaker, english: string, values: Placeholders = {}): string {
  return fill(...lookUp(languageFor(speaker), english), values);
}

/** Marks a phrase where no speaker is at hand. One from a table goes to `t` later, and a filled one to `retell`. */
export function phrase(english: string, values?: Placeholders): string {
  return values ? fill(english, 'en', values) : english;
}

/**
 * A finished English message, such as the engine's, in the speaker's language, if the catalogue has its sentence.
 * What stands for `{kind}` or `{otherKind}`, such as `a length`, is translated too. Observable.
 */
export function retell(speaker: Speaker, message: string): string {
  const told = t(speaker, message);
  if (told !== message || message.length > LONGEST_RETOLD) return told;
  let best: { english: string; values: Placeholders } | undefined;
  for (const english of phrasesOf(languageFor(speaker))) {
    const values = RETOLD.test(english) && patternOf(english).exec(message)?.groups;
    // Of two sentences that fit, the longer says more.
    if (values && english.length > (best?.english.length ?? 0)) best = { english, values };
  }
  if (!best) return message;
  const { english, values } = best;
  const kinds = KINDS.filter((name) => name in values).map((name) => [
    name,
    retell(speaker, `${values[name]}`),
  ]);
  return t(speaker, english, { ...values, ...Object.fromEntries(kinds) });
}

function patternOf(english: string): RegExp {
  let pattern = patterns.get(english);
  if (!pattern) {
    const source = english
      .replace(/[.*+?^$()|[\]\\]/g, '\\$&')
      .replace(/\{([a-z]\w*)\}|[{}]/gi, (whole, name: string | undefined, at: number, all: string) => {
        if (!name) return `\\${whole}`;
        return all.indexOf(whole) === at ? `(?<${name}>.+?)` : `\\k<${name}>`;
      });
    patterns.set(english, (pattern = new RegExp(`^${source}$`, 's')));
  }
  return pattern;
}

function languageFor(speaker: Speaker): string {
  return languageOf(speaker instanceof Element ? speaker : (speaker.host ?? document.documentElement));
}

function fill(translation: Translation, language: string, values: Placeholders): string {
  const { count } = values;
  const locale = typeof count === 'number' ? validLocale(language) : undefined;
  const form = formOf(translation, locale && new Intl.PluralRules(locale).select(count as number));
  return form.replace(/\{(\w+)\}/g, (whole, name: string) => {
    if (!Object.hasOwn(values, name)) return whole;
    return locale ? values[name].toLocaleString(locale) : String(values[name]);
  });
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
