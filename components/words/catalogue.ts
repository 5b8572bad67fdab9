import { Observed } from '../shared/observed.ts';
import { languageOf } from './language.ts';

/** A text with `{placeholders}`. One that depends on `{count}` is `one|other`, or has the language's plural forms. */
export type Translation =
  | string
  | (Partial<Record<Intl.LDMLPluralRule, string>> & { readonly other: string });

/** Translations by their English phrase. */
export type Words = Readonly<Record<string, Translation>>;

/** Words, or a function that fetches them when an element first needs them, such as `() => import('./nl.js')`. */
export type WordSource = Words | (() => Promise<Words | { readonly default: Words }>);

interface Layer {
  readonly language: string;
  readonly source: WordSource;
  readonly words: Observed<Words | undefined>;
  loading?: Promise<void>;
}

/** Latest first, so that a host's words come before ours. */
const layers = new Observed<readonly Layer[]>([]);

addWords('de', () => import('./languages/de.ts'));
addWords('es', () => import('./languages/es.ts'));
addWords('fr', () => import('./languages/fr.ts'));

/** Adds to or replaces the words of a language, English included. Elements on the page follow. */
export function addWords(language: string, source: WordSource): void {
  if (typeof language !== 'string' || !language || !source || !/object|function/.test(typeof source))
    throw new TypeError(
      'addWords takes a language, such as "nl", and its words or a function that loads them.',
    );
  const words = new Observed(typeof source === 'function' ? undefined : source);
  layers.value = [{ language: language.toLowerCase(), source, words }, ...layers.value];
}

/** Resolves once a language's words are there, or have failed to load. */
export async function loadWords(language: string): Promise<void> {
  await Promise.all(layersOf(language).map(load));
}

/** A phrase's translation and the language that has it. Starts what has yet to load. Observable. */
export function lookUp(language: string, phrase: string): readonly [Translation, string] {
  for (const layer of layersOf(language)) {
    const words = wordsOf(layer);
    if (Object.hasOwn(words, phrase) && words[phrase]) return [words[phrase], layer.language];
  }
  return [phrase, 'en'];
}

/** Makes a reaction follow an element's language and its words, for text that is translated out of its sight. */
export function followWords(element: Element): void {
  layersOf(languageOf(element)).forEach(wordsOf);
}

/** The phrases that a language has translations for so far. Observable. */
export function phrasesOf(language: string): string[] {
  return layersOf(language).flatMap((layer) => Object.keys(wordsOf(layer)));
}

function wordsOf(layer: Layer): Words {
  if (!layer.words.value) void load(layer);
  return layer.words.value ?? {};
}

/** For `de-AT`, those of `de-AT`, then `de`, then `en`. */
function layersOf(language: string): Layer[] {
  const subtags = language.toLowerCase().split(/[-_]/);
  const tags = [...subtags.map((_, i) => subtags.slice(0, subtags.length - i).join('-')), 'en'];
  return tags.flatMap((tag) => layers.value.filter((layer) => layer.language === tag));
}

/** Words that fail to load leave the interface in English, and are asked for again when the network is back. */
function load(layer: Layer): Promise<void> | undefined {
  const { source, language } = layer;
  if (typeof source !== 'function') return undefined;
  return (layer.loading ??= Promise.resolve()
    .then(source)
    .then(
      (loaded) => void (layer.words.value = (loaded.default ?? loaded) as Words),
      (error: unknown) => {
        console.warn(`Cellwise could not load the words for "${language}".`, error);
        addEventListener('online', () => ((layer.loading = undefined), load(layer)), { once: true });
      },
    ));
}
