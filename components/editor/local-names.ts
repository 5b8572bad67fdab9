import { Observed } from '../shared/observed.ts';

/** Each function's local and English name, by the local one as `foldName` writes it. */
export type LocalNames = ReadonlyMap<string, readonly [local: string, standard: string]>;

const TABLES = new Map<string, () => Promise<{ default: string }>>([
  ['de', () => import('./function-names/de.ts')],
  ['es', () => import('./function-names/es.ts')],
  ['fr', () => import('./function-names/fr.ts')],
]);

const loaded = new Observed<ReadonlyMap<string, LocalNames>>(new Map());

/** The function names of a locale's language, if there are any. They load on first need. Observable. */
export function localNames(locale: string): LocalNames | undefined {
  const names = loaded.value.get(languageOf(locale));
  if (!names) void loadLocalNames(locale);
  return names;
}

/** Should they fail to load, the English names still work, and the next need tries again. */
export async function loadLocalNames(locale: string): Promise<void> {
  const language = languageOf(locale);
  const table = await TABLES.get(language)?.().catch(() => undefined);
  if (!table || loaded.value.has(language)) return;
  const pairs = table.default.match(/\S+/g)!.map((pair) => pair.split('=') as [string, string]);
  loaded.value = new Map(loaded.value).set(language, new Map(pairs.map((pair) => [foldName(pair[0]), pair])));
}

/** Case and accents do not count: people type `año`, `ANO` and `DÍA`. */
export function foldName(name: string): string {
  return name.normalize('NFD').replace(/\p{M}/gu, '').toUpperCase();
}

function languageOf(locale: string): string {
  return locale.split('-')[0].toLowerCase();
}
