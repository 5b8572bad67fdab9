import { decodeText } from './xml-text.ts';

/** Names carry no namespace prefix, so the strict and the transitional flavours of xlsx read alike. */
export class XmlElement {
  readonly name: string;
  readonly children: XmlElement[] = [];
  text = '';
  /** Whether a reader has asked for it by its name. */
  isRead = false;
  /** Names and raw values in turn: for the few that an element has, a list is faster than a map. */
  private readonly attributes: readonly string[];

  constructor(name: string, attributes: readonly string[] = []) {
    this.name = name;
    this.attributes = attributes;
  }

  /** Whether it says nothing: there is no text in it, and no attribute that is switched on. */
  get isEmpty(): boolean {
    const isOff = (value: string, i: number): boolean => i % 2 === 0 || value === '0' || value === 'false';
    return (
      this.text.trim() === '' && this.attributes.every(isOff) && this.children.every((child) => child.isEmpty)
    );
  }

  get(attribute: string): string | undefined {
    const { attributes } = this;
    for (let i = 0; i < attributes.length; i += 2) {
      if (attributes[i] === attribute) return decodeText(attributes[i + 1]);
    }
    return undefined;
  }

  /** Undefined if the attribute is missing or no number. */
  number(attribute: string): number | undefined {
    const value = Number(this.get(attribute) || NaN);
    return Number.isFinite(value) ? value : undefined;
  }

  flag(attribute: string, fallback = false): boolean {
    const value = this.get(attribute);
    return value === undefined ? fallback : value === '1' || value === 'true';
  }

  child(name: string): XmlElement | undefined {
    const found = this.children.find((child) => child.name === name);
    if (found) found.isRead = true;
    return found;
  }

  /** Every element at the end of a path of names. */
  all(name: string, ...below: string[]): XmlElement[] {
    const found = this.children.filter((child) => child.name === name);
    for (const child of found) child.isRead = true;
    return below.length === 0 ? found : found.flatMap((child) => child.all(below[0], ...below.slice(1)));
  }
}
