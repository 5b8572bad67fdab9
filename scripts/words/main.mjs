// Lists what each language lacks or has in vain, and text that bypasses the catalogue. Fails if there is any.
// With --template, prints the elements' phrases as JSON instead, to start a new language from.
import { readdirSync } from 'node:fs';
import { faultsOf } from './compare.mjs';
import { isEngineMessage } from './engine-messages.mjs';
import { CATALOGUES, readSource, sourceFiles } from './read-source.mjs';

const faults = [];
const known = new Set();

for (const { folder, sources } of CATALOGUES) {
  const readings = sourceFiles(sources).map((file) => readSource(file));
  const url = new URL(`../../${folder}/`, import.meta.url);
  const files = readdirSync(url)
    .filter((file) => file.endsWith('.ts'))
    .toSorted();
  const languages = await Promise.all(files.map(async (file) => (await import(new URL(file, url))).default));
  // An engine's sentence that one language has, all need.
  const retold = languages.flatMap(Object.keys).filter(isEngineMessage);
  const phrases = readings.flatMap((reading) => reading.phrases.map(({ text }) => text));
  const needed = new Set([...phrases, ...retold].filter((phrase) => !known.has(phrase)));
  if (process.argv.includes('--template')) {
    console.log(JSON.stringify(Object.fromEntries([...needed].map((phrase) => [phrase, ''])), null, 2));
    break;
  }
  for (const phrase of needed) known.add(phrase);
  for (const { place, text } of readings.flatMap(({ bare }) => bare))
    faults.push(`${place}: not in t() or phrase(): ${JSON.stringify(text)}`);
  for (const [i, file] of files.entries())
    faults.push(...faultsOf(languages[i], needed).map((fault) => `${folder}/${file}: ${fault}`));
}

if (faults.length > 0) {
  console.error(`${faults.join('\n')}\n\n${faults.length} to mend.`);
  process.exitCode = 1;
} else if (known.size > 0) console.log(`Every language has all ${known.size} phrases, and no others.`);
