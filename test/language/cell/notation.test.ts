import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { loadLocalNames, localNames } from '../../../components/editor/local-names.ts';
import { enterLocal, localEditText, notationOf } from '../../../components/editor/notation.ts';
import { findFunction } from '../../../src/functions/index.ts';
import { Workbook } from '../../../src/index.ts';
import { fromLocal, parseFormula, toLocal } from '../../../src/language/cell/index.ts';

const LANGUAGES = ['de', 'fr', 'es'];
beforeAll(() => Promise.all(LANGUAGES.map(loadLocalNames)));

function typed(text: string, locale = 'de-DE', contents = {}) {
  const book = new Workbook({ locale });
  for (const [ref, content] of Object.entries({ A1: 200, ...contents })) book.set(ref, content);
  enterLocal(book, 'Z1', text);
  return { stored: book.content('Z1'), value: book.get('Z1'), shown: localEditText(book, 'Z1') };
}

describe('a locale with a decimal comma', () => {
  it.each([
    ['=SUM(A1*1,19)', '=SUM(A1*1.19)', 238],
    ['=MAX(1,5)', '=MAX(1.5)', 1.5],
    ['=MAX(1;5; ,5e2)', '=MAX(1,5, .5e2)', 50],
    ['=IF(A1<0;;2,5)', '=IF(A1<0,,2.5)', 2.5],
    ['=INDEX({1,5\\2;3\\4,5}; 2; 2)', '=INDEX({1.5,2;3,4.5}, 2, 2)', 4.5],
    ['=x = 1,5; (y = 2; x * y)', '=x = 1.5; (y = 2; x * y)', 3],
    ['=fold((a; b) -> a + b; 0; [1,5; 2])', '=fold((a, b) -> a + b, 0, [1.5, 2])', 3.5],
    ['=(1;; 2)', '=(1; 2)', 2],
    ['="1,5; 2.5" & \'a,b;\' /* 1.5, */', '="1,5; 2.5" & \'a,b;\' /* 1.5, */', '1,5; 2.5a,b;'],
    [':=max(1.5, 2.5)', ':=max(1.5, 2.5)', 2.5],
  ])('reads and shows %s', (text, stored, value) => {
    expect(typed(text)).toEqual({ stored, value, shown: text });
  });

  it.each([
    ['=A1*1.19', 'Type "1,19" with a decimal comma'],
    ['=A1*1.000', 'or "1000" with no separator'],
    ['+A1*1.19', 'Type "1,19"'],
    ['=SUM(A1,5)', 'Type ";" between arguments'],
    ['=MAX(1, 5)', 'Type ";"'],
    ['=MAX(1,-5)', 'Type ";"'],
    ['=MAX(1,5,2)', 'Type ";"'],
    ['=MAX(50%,5)', 'Type ";"'],
    ['={1,2,3}', 'type "\\" between columns'],
    ['={1.2;3.4}', 'type "\\" between columns'],
  ])('refuses %s and says what to type', (text, advice) => {
    expect(() => typed(text)).toThrow(advice);
  });

  it('reads a formula that starts with a sign, and leaves numbers and text that do', () => {
    const stored = ['+A1*1,5', '-MAX(1,5)', '-1,5', '-1.25', '-eins, zwei'].map((text) => typed(text).stored);
    expect(stored).toEqual(['=+A1*1.5', '=-MAX(1.5)', -1.5, -1.25, '-eins, zwei']);
  });

  it('leaves the API its own notation', () => {
    const book = new Workbook({ locale: 'de-DE' });
    book.enter('A1', '=MAX(1,5, 2.5)');
    expect([book.get('A1'), book.editText('A1')]).toEqual([5, '=MAX(1,5, 2.5)']);
  });

  it('places each part of the translation in what was typed', () => {
    const { text, typedSpan } = fromLocal(
      '(1;; SUMME(2,5; oops))',
      notationOf(new Workbook({ locale: 'de' })),
    );
    expect(text).toBe('(1; SUM(2.5, oops))');
    expect(typedSpan({ start: 13, end: 17 })).toEqual({ start: 16, end: 20 });
  });

  it('gives back every formula to the letter', () => {
    const atoms = fc.constantFrom(
      ...'1 25 1.5 .5 2. 1.5e-3 0x1F 50% A1 $B$2:C3 2:3 A1# x rec.a TRUE #N/A Tab1.5!A1'.split(' '),
      ...['"1,5; ""2.5"""', "'a\\',b'", '`x, 1.5;`', "'Q1, 2.5;'!A1", '1 /* 1.5, ; */', 'sqrt .25'],
    );
    const { formula } = fc.letrec<{ formula: string }>((tie) => {
      const forms = `_+_|_ * _|-_|(_ = _)|_ and (_; _)|_ ? _ : _|SUM(_,_)|NORM.S.DIST(_, _)|IF(_,,_)|and(_,,_)|[_,_]|{_,_;_,_}
        |(_; _)|(y = _; _; _)|((a, b) -> _)(_,_)|(y(a, b) = _; y(_, _))|LET(wahr, _, wahr + _)|LAMBDA(si, o, si(o))(_, _)`;
      const filled = fc
        .tuple(fc.constantFrom(...forms.split('|')), fc.array(tie('formula'), { minLength: 4, maxLength: 4 }))
        .map(([form, parts]) => form.split('_').reduce((text, piece, i) => text + parts[i - 1] + piece));
      return { formula: fc.oneof({ maxDepth: 3 }, atoms, filled, filled) };
    });
    const notations = LANGUAGES.map((locale) => notationOf(new Workbook({ locale })));
    fc.assert(
      fc.property(formula, fc.constantFrom(...notations), (source, notation) => {
        parseFormula(source, notation);
        const { text, fault } = fromLocal(toLocal(source, notation), notation);
        expect([text, fault]).toEqual([source, undefined]);
      }),
      { seed: 12, numRuns: 1000 },
    );
  });
});

describe('local function names', () => {
  it.each([
    ['de-DE', '=WENN(WAHR; summe(A1; 1,5); FALSCH)', '=IF(TRUE, SUM(A1, 1.5), FALSE)'],
    ['de-DE', '=zählenwenn(A1:A2; "SUMME(")', '=COUNTIF(A1:A2, "SUMME(")'],
    ['de-CH', '=RUNDEN(1.25, 1)', '=ROUND(1.25, 1)'],
    ['fr-FR', '=NB.SI.ENS(A1:A2; VRAI) + ANNÉE(1)', '=COUNTIFS(A1:A2, TRUE) + YEAR(1)'],
    [
      'es-ES',
      '=SI(Y(1; O(0; 1)); AÑO(1); K.ESIMO.MAYOR(A1; 1))',
      '=IF(AND(1, OR(0, 1)), YEAR(1), LARGE(A1, 1))',
    ],
    ['es-ES', '=y(x) = x * 2', '=y(x) = x * 2'],
    ['de-DE', '=LET(wahr; 2; wahr)', '=LET(wahr, 2, wahr)'],
    ['en-US', '=SUMME(1,5)', '=SUMME(1,5)'],
  ])('%s stores %s', (locale, text, stored) => {
    expect(typed(text, locale).stored).toBe(stored);
  });

  it('give way to a name or a function of the workbook', () => {
    expect(typed('=SUMME(2) + WAHR', 'de', { summe: '=x -> x * 10', wahr: 5 }).value).toBe(25);
    expect(typed('=SUMME(summe; 1)', 'de', { summe: 5 }).value).toBe(6);
    const book = new Workbook({ locale: 'de' });
    book.defineFunction('Runden', () => 'own');
    enterLocal(book, 'A1', '=RUNDEN(1)');
    expect(book.get('A1')).toBe('own');
  });

  it('compare where a definition has the same form, and keep a stored definition one', () => {
    expect(typed('=JAHR(start) = 1900', 'de', { start: 5 }).value).toBe(true);
    const book = new Workbook({ locale: 'es' });
    book.set('a', 1);
    book.set('twice', '=y(a) = a * 2');
    enterLocal(book, 'twice', localEditText(book, 'twice'));
    expect(book.evaluate('=twice(4)')).toBe(8);
  });

  it.each(LANGUAGES)('in %s each stand for a built-in and hide none', (language) => {
    const pairs = [...localNames(language)!.values()];
    expect(pairs.length).toBeGreaterThan(130);
    expect(pairs.filter(([local, standard]) => findFunction(local) || !findFunction(standard))).toEqual([]);
  });
});
