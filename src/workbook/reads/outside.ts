import { sheetNamed } from '../../document/contents/refs.ts';
import { fold } from '../../engine/cells/names.ts';
import type { Input } from '../../engine/formulas/input.ts';
import type { Producer } from '../../engine/formulas/producer.ts';
import { savedResultReader } from '../../engine/formulas/saved-results.ts';
import { Formula } from '../../engine/formulas/shape.ts';
import { PARTS } from '../parts.ts';
import type { Workbook } from '../workbook.ts';

/**
 * Why a cell's value is not live: it is the result that a file held, that result no longer applies, or it reads these
 * sheets of other workbooks.
 */
export function outsideSource(
  book: Workbook,
  sheet: string,
  row: number,
  column: number,
): 'saved' | 'outdated' | string[] | undefined {
  const { engine } = book[PARTS];
  const { linked, savedResults, names } = engine.directory;
  if (linked.size === 0 && !savedResults) return undefined;
  const formula = sheetNamed(engine, sheet).producerAt(row, column);
  if (!(formula instanceof Formula)) return undefined;
  const { base, numbers } = formula;
  const saved = base.mayBeBroken ? savedResultReader(base.linker()) : undefined;
  if (saved) return (saved({ row, column, numbers }) ?? null) === null ? 'outdated' : 'saved';
  const throughName = (input: Input): readonly Input[] =>
    input.store === names ? ((names.producerAt(input.top, 0) as Producer)?.base.inputs ?? []) : [input];
  const sheets = base.inputs
    .flatMap(throughName)
    .flatMap(({ store }) => (linked.get(fold(store.name)) === store ? [store.name] : []));
  return sheets.length > 0 ? [...new Set(sheets)] : undefined;
}
