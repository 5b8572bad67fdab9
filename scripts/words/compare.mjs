const PLACEHOLDER = /\{\w+\}/g;

/** What is wrong with one language's words, as lines, given the set of phrases that it needs. */
export function faultsOf(words, needed) {
  const lines = (kind, phrases) => phrases.map((phrase) => `${kind}: ${JSON.stringify(phrase)}`);
  const given = Object.keys(words);
  return [
    ...lines(
      'missing',
      [...needed].filter((phrase) => !Object.hasOwn(words, phrase) || !words[phrase]),
    ),
    ...lines(
      'unused',
      given.filter((phrase) => !needed.has(phrase)),
    ),
    ...lines(
      'other placeholders',
      given.filter((phrase) => words[phrase] && placeholdersOf(phrase) !== placeholdersOf(words[phrase])),
    ),
  ];
}

function placeholdersOf(translation) {
  const text = typeof translation === 'string' ? translation : Object.values(translation).join();
  return [...new Set(text.match(PLACEHOLDER))].toSorted().join();
}
