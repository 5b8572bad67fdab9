import type { OfficePackage } from '../container/office-package.ts';
import type { Warnings } from '../warnings.ts';

/** Those that someone has typed. The author, the company and the dates are stamped on every file by the program that saves it. */
const TYPED = new Map(
  Object.entries({
    title: 'title',
    subject: 'subject',
    keywords: 'tags',
    description: 'comments',
    category: 'category',
    contentStatus: 'status',
    Manager: 'manager',
    HyperlinkBase: 'base of links',
    property: 'custom properties',
  }),
);
/** Custom properties that mail programs and document servers add for themselves. */
const AUTOMATIC = /^(_|ContentTypeId$|MediaService|KSO|ICV$)/;

export async function warnOfProperties(parts: OfficePackage, warnings: Warnings): Promise<void> {
  const lost = new Set<string>();
  for (const { type, path } of await parts.relations('')) {
    if (!/^(core|extended|custom)-?properties$/i.test(type) || !parts.has(path)) continue;
    // A fault in them is no reason to refuse the workbook.
    const root = await parts.read(path).catch(() => void lost.add('damaged ones'));
    for (const element of root?.children ?? []) {
      const label = TYPED.get(element.name);
      if (label && !element.isEmpty && !AUTOMATIC.test(element.get('name') ?? '')) lost.add(label);
    }
  }
  if (lost.size > 0) warnings.add(`The document's properties are not kept: ${[...lost].join(', ')}.`);
}
