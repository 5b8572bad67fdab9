import type { XmlNode } from './document.ts';

/** The nodes that a step of a path can reach from one, nearest first. Attributes among them are dropped afterwards. */
export type XAxis = (from: XmlNode, all: readonly XmlNode[]) => XmlNode[];

/** A parent's attributes and children, from an index on. */
function members(
  parent: XmlNode | undefined,
  all: readonly XmlNode[],
  start: number,
  end = parent?.end,
): XmlNode[] {
  const found: XmlNode[] = [];
  for (let at = start; at < (end ?? 0); at = all[at].end) found.push(all[at]);
  return found;
}

const child: XAxis = (from, all) => members(from, all, from.index + 1);

const ancestor: XAxis = (from) => {
  const found: XmlNode[] = [];
  for (let node = from.parent; node; node = node.parent) found.push(node);
  return found;
};

export const AXES: ReadonlyMap<string, XAxis> = new Map(
  Object.entries<XAxis>({
    self: (from) => [from],
    child,
    attribute: child,
    parent: ({ parent }) => (parent ? [parent] : []),
    ancestor,
    'ancestor-or-self': (from, all) => [from, ...ancestor(from, all)],
    descendant: ({ index, end }, all) => all.slice(index + 1, end),
    'descendant-or-self': ({ index, end }, all) => all.slice(index, end),
    'following-sibling': ({ kind, parent, end }, all) =>
      kind === 'attribute' ? [] : members(parent, all, end),
    'preceding-sibling': ({ parent, index }, all) =>
      members(parent, all, (parent?.index ?? 0) + 1, index).reverse(),
    following: ({ end }, all) => all.slice(end),
    preceding: ({ index }, all) => all.slice(0, index).reverse(),
  }),
);
