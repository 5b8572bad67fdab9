import { addWords } from '../../components/words/catalogue.ts';

/** The languages that the app has words for, beside English. */
const LANGUAGES = {
  de: () => import('./languages/de.ts'),
  es: () => import('./languages/es.ts'),
  fr: () => import('./languages/fr.ts'),
};

for (const [language, load] of Object.entries(LANGUAGES)) addWords(language, load);

/** The whole app speaks the page's language. */
export const page = document.documentElement;

/** Gives the page the language of a locale, or English, so that a screen reader pronounces what is really there. */
export function speakFor(locale: string): void {
  const [language] = locale.split('-');
  page.lang = Object.hasOwn(LANGUAGES, language) ? language : 'en';
}
