import { describe, expect, it } from 'vitest';
import { bookWith, shows } from '../shows.ts';

const stock = {
  A1: [
    ['apple', 1, 'x'],
    ['Pear', 2, 'y'],
    ['pear', 3, null],
    ['a*', 4, 'z'],
  ],
};

describe('exact matches ignore case, know wildcards and keep to their type', () => {
  shows('VLOOKUP("PEAR", A:C, 2, FALSE)', '2', stock);
  shows('VLOOKUP("p*", A1:C4, {2, 3},)', '[[2, y]]', stock);
  shows('VLOOKUP("a~*", A1:C4, 2, 0)', '4', stock);
  shows('VLOOKUP("apple", A1:C4, [0, 4], 0)', '[#VALUE!, #REF!]', stock);
  shows('HLOOKUP("x", 1:4, 4, 0)', 'z', stock);
  shows('MATCH("1", B:B, 0)', '#N/A', stock);
  shows('MATCH(D1, C:C, 0)', '#N/A', stock);
  shows('MATCH(2, A1:C4, 0)', '#N/A', stock);
  shows('MATCH(2, [1/0, 2], 0)', '2', stock);
  shows('MATCH(["pear", "kiwi", "APPLE", "Pear"], A:A, 0)', '[2, #N/A, 1, 2]', stock);
});

describe('sorted matches skip keys of other types', () => {
  shows('MATCH([0, 2, 2.5, 9], [1, 2, 2, "x", 3])', '[#N/A, 3, 3, 5]');
  shows('MATCH(2.5, [4, 3, 2], -1)', '2');
  shows('LOOKUP(2, 1 / ([1, 0, 1, 0] = 1), ["a", "b", "c", "d"])', 'c');
  shows('LOOKUP(1e300, B:B)', '4', stock);
  shows('LOOKUP("b", {"a", "b", "c"; 1, 2, 3})', '2');
  shows('LOOKUP(2, [1, 2], {"a", "b"})', 'b');
});

describe('XLOOKUP and XMATCH', () => {
  shows('XLOOKUP("pear", A:A, B:C)', '[[2, y]]', stock);
  shows('XLOOKUP("pear", A:A, B:B,,, -1)', '3', stock);
  shows('XLOOKUP("kiwi", A:A, B:B, "none")', 'none', stock);
  shows('XLOOKUP("apple", A:A, B:B, 1/0)', '1', stock);
  shows('XLOOKUP("kiwi", A:A, B:B,, 0)', '#N/A', stock);
  shows('XLOOKUP("apple", A1:A4, B1:B3)', '#VALUE!', stock);
  shows('SUM(XLOOKUP("pear", A:A, B:B):B4)', '9', stock);
  shows('XMATCH("a*", A:A, [0, 2])', '[4, 1]', stock);
  shows('XMATCH("^p", A:A, 3)', '3', stock);
  shows('XMATCH(D1, A:A)', '5', stock);
  shows('XMATCH(4, [9, 3, 5, 1], [-1, 0, 1])', '[2, #N/A, 3]', stock);
  shows('XMATCH(4, [1, 3, 5, 9], [-1, 0, 1], 2)', '[2, #N/A, 3]', stock);
  shows('XMATCH(4, [9, 5, 3, 1], [-1, 0, 1], -2)', '[3, #N/A, 2]', stock);
  shows('XMATCH("a", A:A, 2, 2)', '#VALUE!', stock);
  shows('XMATCH(1, B:B, 4)', '#VALUE!', stock);
});

describe('cost and dependencies', () => {
  shows('SUM(MATCH(SEQUENCE(50000), SEQUENCE(50000), 0))', '1250025000');

  it('a table may hold a lookup into its own other rows', () => {
    const book = bookWith({
      A1: [
        ['a', 5],
        ['b', '=VLOOKUP("a", A1:B2, 2, FALSE) + 1'],
      ],
    });
    expect(book.get('B2')).toBe(6);
  });

  it.each(['A1:A3', 'INDIRECT("A1:A3")'])('a function that holds %s follows an edit to it', (keys) => {
    const book = bookWith({
      A1: ['a', 'b', 'c'],
      place: `=LET(keys, ${keys}, x -> MATCH(x, keys, 0))`,
      found: '=place("c") & place("b") & place("a")',
    });
    expect(book.get('found')).toBe('321');
    book.setRange('A1', [['b'], ['a']]);
    expect(book.get('found')).toBe('312');
  });

  it('repeated searches follow an edit to their keys', () => {
    const book = bookWith({ A1: ['a', 'b', 'c'], found: '=MATCH(["c", "b", "a"], A1:A3, 0)' });
    expect(book.get('found')).toEqual([3, 2, 1]);
    book.setRange('A1', [['b'], ['a']]);
    expect(book.get('found')).toEqual([3, 1, 2]);
  });
});

describe('a blank value to look up', () => {
  shows('VLOOKUP(Z9, {0, "F"; 80, "A"}, 2)', 'F');
  shows('VLOOKUP(Z9, {80, "A"; 0, "F"}, 2, FALSE)', 'F');
  shows('HLOOKUP(Z9, {-5, 80; "F", "A"}, 2)', 'F');
  shows('LOOKUP(Z9, {0, 80}, {"F", "A"})', 'F');
  shows('MATCH(Z9, {5, 0, -5}, -1)', '2');
  shows('MATCH(Z9, Y1:Y3, 0)', '#N/A');
  shows('MATCH(Z9, {"a", "b"})', '#N/A');
  shows('XLOOKUP(Z9, {-5, 80}, {"F", "A"}, , -1)', 'F');
  shows('XMATCH(Z9, {-5, 3, 80}, 1, 2)', '2');
  shows('XMATCH(Z9, A1:A3)', '2', { A1: 0, A3: 1 });
});
