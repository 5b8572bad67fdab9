import { fold } from '../../../engine/cells/names.ts';
import { columnKey } from '../../../engine/cells/table-layout.ts';
import { constantOf } from '../../../engine/formulas/linker.ts';
import { parseSource, type Source } from '../../../engine/formulas/source.ts';
import { canStandBare, isBareColumn, type OwnTable, wordsIn } from '../../../engine/formulas/table-words.ts';
import { defaultLimits } from '../../../language/budget.ts';
import type { Variable } from '../../../language/cell/cell-expression.ts';
import { printSelector } from '../../../language/cell/table-reference.ts';
import { isPlainName, type Vocabulary } from '../../../language/cell/vocabulary.ts';
import { isTypedName } from '../../../language/typed/embed.ts';
import { respell } from '../../rewriting/respell.ts';

export interface ColumnRename {
  table: string;
  from: string;
  to: string;
}

export function parseIn(own: OwnTable | undefined, text: string, words: Vocabulary): Source {
  return parseSource(text, wordsIn(own, words), defaultLimits);
}

export function isOwnColumn(variable: Variable, own: OwnTable | undefined, words: Vocabulary): boolean {
  return isBareColumn(variable, own, { find: (name) => words.isName(name) });
}

export function thisRow(column: string, table = ''): string {
  return printSelector({ table, parts: ['#This Row'], columns: [column], style: 'at' });
}

/** A structured reference after a rename. With `isOwn`, the formula stands in that table. */
export function renamedSelector(
  variable: Variable,
  written: string,
  rename: ColumnRename,
  isOwn: boolean,
): string {
  const selector = variable.kind === 'name' ? variable.selector : undefined;
  if (!selector || !(selector.table ? fold(selector.table) === fold(rename.table) : isOwn)) return written;
  const isRenamed = (column: string): boolean => columnKey(column) === columnKey(rename.from);
  const columns = selector.columns.map((column) => (isRenamed(column) ? rename.to : column));
  return selector.columns.some(isRenamed) ? printSelector({ ...selector, columns }) : written;
}

/** A formula after a rename. `own` is the table as it was, if the formula stands in it. */
export function withRenamedColumn(
  source: Source,
  own: OwnTable | undefined,
  rename: ColumnRename,
  words: Vocabulary,
): string {
  const { from, to } = rename;
  const spelled = (): string => {
    if (source.prefix === ':=') {
      if (isTypedName(to) && canStandBare(to)) return to;
      throw new Error(
        `Cannot rename \`${from}\` to \`${to}\`: the typed language cannot spell it in ${source.text}`,
      );
    }
    // Any other word of that spelling may be a local, or a function.
    const others = fold(respell(source, () => ' ')).split(/[^\p{L}\p{M}\p{N}_]+/u);
    return isPlainName(to) && canStandBare(to) && !others.includes(fold(to)) ? to : thisRow(to);
  };
  return respell(source, (variable, written) => {
    if (variable.kind !== 'name') return written;
    if (variable.selector || !own) return renamedSelector(variable, written, rename, own !== undefined);
    if (!isOwnColumn(variable, own, words))
      return unhidden(
        source,
        variable,
        written,
        { indexOf: (name) => (columnKey(name) === columnKey(to) ? 0 : -1) },
        words,
      );
    return columnKey(variable.name) === columnKey(from) ? spelled() : written;
  });
}

/** A name or a constant, spelled so that it keeps its meaning once these columns would hide it. */
export function unhidden(
  source: Source,
  variable: Variable,
  written: string,
  columns: OwnTable,
  words: Vocabulary,
): string {
  if (variable.kind !== 'name' || variable.quoted || !isOwnColumn(variable, columns, words)) return written;
  const isName = words.isName(variable.name);
  if (!isName && constantOf(variable) === undefined) return written;
  if (source.prefix === ':=')
    throw new Error(`The column \`${written}\` would change the meaning of ${source.text}`);
  return isName ? `\`${written}\`` : written === 'E' ? 'EXP(1)' : 'PI()';
}

/** A column such as `q1` cannot stand bare, so where a formula spells just that, the column is written out. */
export function withColumnsSpelledOut(source: Source, columns: readonly string[]): string {
  if (source.prefix === ':=') return source.text;
  return respell(source, (_, written) =>
    columns.includes(written) && !canStandBare(written) ? thisRow(written) : written,
  );
}
