import { describe, expect, it } from 'vitest';
import { quote } from '../../../demo/templates/quote.ts';

describe('the quote', () => {
  it('prices each line to the cent, and adds them up', () => {
    const book = quote();
    expect(book.getRange('E2:E8').flat()).toEqual([1944, 891, 669.06, 390.15, 286.9, 1814.4, 121.5]);
    const shown = ['subtotal', 'rebate', 'tax', 'total', 'expires'].map((name) => book.text(name));
    expect(shown).toEqual(['$6,117.01', '$305.85', '$479.42', '$6,290.58', '31 Mar 2027']);
    expect(book.get('margin')).toBeCloseTo(1 - 4531.1 / 5811.16, 9);
  });

  it.each([
    ['de-DE', '6.290,58 €', '31.03.2027'],
    ['en-GB', '£6,290.58', '31 Mar 2027'],
    ['ja-JP', '¥6,291', '2027/03/31'],
  ])('has the same figures in %s, in its money and dates', (locale, ...shown) => {
    const book = quote(locale);
    expect([book.text('total'), book.text('expires')]).toEqual(shown);
  });

  it('gives the rebate only from a large subtotal', () => {
    const book = quote();
    book.set('B7', 8);
    expect([book.text('subtotal'), book.get('rebate')]).toEqual(['$4,821.01', 0]);
  });

  it('takes a new line for an item just added to the prices', () => {
    const book = quote();
    book.setRange('Prices!A10', [['Oven', 'each', 400]]);
    book.setRange('A9', [['Oven', 2]]);
    expect(book.getRange('C9:E9')).toEqual([['each', 540, 1080]]);
    expect(book.text('subtotal')).toBe('$7,197.01');
  });

  it('has no total while an item is not in the prices', () => {
    const book = quote();
    book.set('A2', 'Base cabnet');
    expect(book.text('total')).toBe('#N/A');
  });
});
