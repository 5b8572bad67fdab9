import { fail } from '../../runtime/cell-error.ts';

export interface XmlNode {
  readonly kind: 'root' | 'element' | 'attribute' | 'text' | 'comment';
  /** As written, with any prefix. */
  readonly name: string;
  readonly parent: XmlNode | undefined;
  /** Its place in the document. An element's attributes, then its descendants, follow it up to `end`. */
  readonly index: number;
  end: number;
  /** Empty for the root and elements. */
  value: string;
}

const NAME = String.raw`[\p{L}_:][\p{L}\p{M}\p{N}_:.-]*`;
const PART = new RegExp(
  String.raw`(?<text>[^<]+)|<!\[CDATA\[(?<data>[^]*?)\]\]>|<!--(?<comment>[^]*?)-->|<\?[^]*?\?>|<(?<open>${NAME})|</(?<close>${NAME})\s*>`,
  'uy',
);
const IN_TAG = new RegExp(String.raw`\s+(${NAME})\s*=\s*("[^<"]*"|'[^<']*')|\s*(/?)>`, 'uy');
const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));

/** Every node in document order, the root first. A DOCTYPE is refused, so no entity is defined or fetched. */
export function parseXml(source: string): XmlNode[] {
  const nodes: XmlNode[] = [];
  const add = (kind: XmlNode['kind'], parent?: XmlNode, name = '', value = ''): XmlNode => {
    const node = { kind, name, parent, value, index: nodes.length, end: nodes.length + 1 };
    return (nodes[node.index] = node);
  };
  let at = 0;
  const read = (pattern: RegExp): RegExpExecArray => {
    pattern.lastIndex = at;
    const match = pattern.exec(source);
    if (!match && source.startsWith('<!DOCTYPE', at)) malformed('it has a DOCTYPE, which is not read');
    if (!match) malformed(`see character ${at + 1}`);
    at = pattern.lastIndex;
    return match;
  };
  const root = add('root');
  let current = root;
  const leave = (): void => {
    current.end = nodes.length;
    current = current.parent!;
  };
  while (at < source.length) {
    const { text, data, comment, open, close } = read(PART).groups!;
    const characters = text === undefined ? data : decode(text);
    if (open) {
      current = add('element', current, open);
      let part = read(IN_TAG);
      for (; part[1]; part = read(IN_TAG)) add('attribute', current, part[1], decode(part[2].slice(1, -1)));
      if (part[3]) leave();
    } else if (close) {
      if (close !== current.name) malformed(`</${close}> closes nothing`);
      leave();
    } else if (comment !== undefined) add('comment', current, '', comment);
    else if (characters && current !== root) {
      const last = nodes.at(-1)!;
      if (last.kind === 'text' && last.parent === current) last.value += characters;
      else add('text', current, '', characters);
    } else if (characters?.trim()) malformed('it has text outside its elements');
  }
  if (current !== root) malformed(`<${current.name}> is not closed`);
  if (nodes.filter(({ kind, parent }) => kind === 'element' && parent === root).length !== 1)
    malformed('it needs one element around all the others');
  leave();
  return nodes;
}

function decode(text: string): string {
  return text.replace(/&(?:(\w+);|#(\d+|x[\da-fA-F]+);)?/g, (written, name?: string, digits?: string) => {
    const code = Number(`0${digits}`);
    if (code > 0 && code <= 0x10ffff) return String.fromCodePoint(code);
    return ENTITIES.get(name!) ?? malformed(`"${written}" is no entity. Write & as &amp;`);
  });
}

function malformed(reason: string): never {
  return fail('#VALUE!', `The XML cannot be read: ${reason}.`);
}
