import { renderToString } from 'react-dom/server';
import { expect, it } from 'vitest';
import * as elements from '../../components/index.ts';
import * as components from '../../components/react/index.ts';
import { QUOTE_HTML, quoteBook, quotePage } from '../components/react/quote.ts';

it('renders on a server with no DOM, with the values that hooks read', () => {
  expect(renderToString(quotePage(quoteBook()))).toBe(QUOTE_HTML);
});

it('has a component for every element', () => {
  const namesIn = (module) =>
    Object.keys(module)
      .filter((name) => name.startsWith('Formula'))
      .sort();
  expect(namesIn(components)).toEqual(namesIn(elements));
});
