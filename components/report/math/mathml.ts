// MathML as plain data. Text only ever becomes a text node, so nothing that a person types is read as markup.

export interface Formula {
  readonly tag: string;
  readonly inside: string | readonly Formula[];
  readonly attributes?: Readonly<Record<string, string>>;
}

const NAMESPACE = 'http://www.w3.org/1998/Math/MathML';

export const of = (tag: string, ...inside: Formula[]): Formula => ({ tag, inside });
export const row = (items: readonly Formula[]): Formula =>
  items.length === 1 ? items[0] : of('mrow', ...items);
export const digits = (text: string): Formula => ({ tag: 'mn', inside: text });
/** No `mtext`, which counts as space, so that an operator beside it would lose its own. */
export const words = (text: string): Formula => upright(text.replaceAll(' ', '\u00a0'));
export const comma = (text: string): Formula => ({
  tag: 'mo',
  inside: text,
  attributes: { rspace: '0.4em' },
});
export const upright = (text: string): Formula => ({
  tag: 'mi',
  inside: text,
  attributes: { mathvariant: 'normal' },
});
export const sign = (text: string, form?: 'infix' | 'prefix' | 'postfix'): Formula => ({
  tag: 'mo',
  inside: text,
  ...(form && { attributes: { form } }),
});
export const gap = (width = '0.2em'): Formula => ({ tag: 'mspace', inside: [], attributes: { width } });

export function fenced(inside: Formula, open = '(', close = ')'): Formula {
  // A bracket that may stretch comes out too large around one line in some fonts.
  const attributes = { stretchy: String(isTall(inside)), lspace: '0', rspace: '0' };
  const fence = (text: string, form: string): Formula[] =>
    text ? [{ tag: 'mo', inside: text, attributes: { ...attributes, form } }] : [];
  return of('mrow', ...fence(open, 'prefix'), inside, ...fence(close, 'postfix'));
}

export function joined(items: readonly Formula[], separator: Formula): Formula {
  return row(items.flatMap((item, i) => (i > 0 ? [separator, item] : [item])));
}

function isTall({ tag, inside }: Formula): boolean {
  return /^m(frac|table|sqrt|root)$/.test(tag) || (typeof inside !== 'string' && inside.some(isTall));
}

/** About how many ems wide it is. MathML breaks no lines, so a part that is wider than the page has to be set smaller. */
export function widthOf({ tag, inside }: Formula): number {
  if (typeof inside === 'string') return tag === 'mo' ? 1.25 : tag === 'mspace' ? 0.2 : inside.length * 0.54;
  const widths = inside.map(widthOf);
  if (tag === 'mfrac' || tag === 'mtable') return Math.max(...widths) + 0.2;
  if (/^msu[bp]/.test(tag)) return widths[0] + Math.max(...widths.slice(1)) * 0.7;
  return widths.reduce((sum, width) => sum + width, tag === 'msqrt' ? 1 : 0);
}

export function elementOf({ tag, inside, attributes = {} }: Formula): Element {
  const element = document.createElementNS(NAMESPACE, tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  for (const child of typeof inside === 'string' ? [inside] : inside.map(elementOf)) element.append(child);
  return element;
}
