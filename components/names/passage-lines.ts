// A passage as a row of the names table, and as the line of text that is typed for it.
import type { Passage, PassageContent, ReportLine, Workbook } from '../../src/index.ts';

const MARKS: Readonly<Record<string, string>> = { heading: '# ', subheading: '## ', paragraph: '// ' };

/** The key of a line's row. No name holds a line break. */
export const keyOf = (line: ReportLine): string => (typeof line === 'string' ? line : `\n${line.id}`);

/** Whether a row is neither a passage nor the last one, where a name is added. */
export const isName = (key: string): boolean => /^[^\n]/.test(key);

export function passageAt(book: Workbook, key: string): Passage | undefined {
  return key[0] === '\n' ? (book.reportLines().find((line) => keyOf(line) === key) as Passage) : undefined;
}

/** Reads `# Heading`, `## Subheading` or `// Paragraph`. */
export function parsePassage(line: string): PassageContent | undefined {
  const [, mark, text] = /^\s*(#+(?=\s)|\/\/)\s*(\S.*)$/s.exec(line) ?? [];
  const kind = mark === '//' ? 'paragraph' : mark === '#' ? 'heading' : 'subheading';
  return text ? { kind, text: text.trim() } : undefined;
}

export function printPassage({ kind, text }: PassageContent): string {
  return (MARKS[kind] ?? '') + text;
}

/** Text with no mark leaves the kind as it is. A heading or paragraph with no text goes. */
export function retypePassage(book: Workbook, { id, kind, source }: Passage, typed: string): void {
  if (!source && /^(#*|\/\/)$/.test(typed)) book.removePassage(id);
  else book.updatePassage(id, (kind in MARKS && parsePassage(typed)) || { text: typed });
}
