import { fail } from '../runtime/cell-error.ts';
import { define } from '../runtime/declaration.ts';
import { context, text } from '../runtime/params.ts';
import { parseXml } from './xml/document.ts';
import { selectTexts } from './xml/xpath.ts';

/** Excel's limit, which also bounds how deep a path nests. */
const LONGEST_PATH = 1024;
/** XML writes numbers one way in every locale. One with more than 15 digits is an id, and stays text. */
const NUMBER = /^(?![^e]*\d{16})[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d\d?)?$/i;
const CHARACTERS_PER_STEP = 8;

export const web = [
  /** ENCODEURL: Text as it is written in a URL. @example ENCODEURL("a b&c") → a%20b%26c */
  define({
    name: 'ENCODEURL',
    params: [context, text('text')],
    run: ({ budget }, written) => {
      if (/\p{Cs}/u.test(written)) fail('#VALUE!', 'The text holds half of a character.');
      budget.spend(written.length / CHARACTERS_PER_STEP);
      const escape = (sign: string): string => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`;
      const encoded = encodeURIComponent(written).replace(/[!'()*~]/g, escape);
      budget.allocate(encoded.length);
      return encoded;
    },
  }),
  /**
   * FILTERXML: The values that an XPath 1.0 path selects in XML text.
   * @example FILTERXML("<a><b>x</b><b>2</b></a>", "//b") → [x, 2]
   */
  define({
    name: 'FILTERXML',
    params: [context, text('xml'), text('xpath')],
    run: ({ budget }, xml, path) => {
      if (path.length > LONGEST_PATH) fail('#VALUE!', `An XPath has at most ${LONGEST_PATH} characters.`);
      budget.spend(xml.length + path.length);
      const found = selectTexts(parseXml(xml), path, budget).map((each) => each.trim());
      if (found.length === 0) fail('#VALUE!', 'The XPath selects nothing.');
      const values = found.map((each) => (each.length < 40 && NUMBER.test(each) ? Number(each) : each));
      return values.length === 1 ? values[0] : values;
    },
  }),
];
