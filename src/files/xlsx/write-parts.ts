import { tag } from '../container/write-xml.ts';
import { Namespace } from './namespaces.ts';

/** The links from one part of the file. */
export class Links {
  readonly #links: string[] = [];

  get isEmpty(): boolean {
    return this.#links.length === 0;
  }

  /** `type` is the last word of the type's address, and `target` a path that `PartList` gave. Returns the `r:id`. */
  add(type: string, target: string, isExternal = false): string {
    const Id = `rId${this.#links.length + 1}`;
    const [Type, TargetMode] = [`${Namespace.links}/${type}`, isExternal && 'External'];
    this.#links.push(tag('Relationship', { Id, Type, Target: target, TargetMode }));
    return Id;
  }

  toXml(): string {
    return tag('Relationships', { xmlns: Namespace.packageLinks }, this.#links);
  }
}

export interface FeaturePart {
  /** Below `xl/`, with a `#` for its number: `tables/table#.xml`. Its folder is one level deep, as a sheet's is. */
  path: string;
  contentType: string;
  /** XML without its header, or bytes. */
  content: string | Uint8Array;
  links?: Links;
}

/** The parts that features add to the file: tables, drawings, pictures and the like. */
export class PartList {
  readonly parts: FeaturePart[] = [];
  readonly #counts = new Map<string, number>();

  /** The number that the next part with this path will get, from 1. */
  nextNumber(path: string): number {
    return (this.#counts.get(path) ?? 0) + 1;
  }

  /** Returns the target by which a sheet, or another such part, links to it. */
  add(part: FeaturePart): string {
    const number = this.nextNumber(part.path);
    const path = part.path.replace('#', String(number));
    this.#counts.set(part.path, number);
    this.parts.push({ ...part, path });
    return `../${path}`;
  }
}
