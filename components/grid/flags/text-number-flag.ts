import { isFormula, kindOfFormat, readEntry } from '../../../src/document/index.ts';
import type { Position } from '../../shared/selection.ts';
import type { SheetReading } from '../paint/sheet-reading.ts';
import { phrase, t } from '../../words/t.ts';
import type { FlagSource } from './flag.ts';
import { mendingActions } from './mending.ts';

const WORDS = {
  number: [phrase('A number stored as text'), phrase('Convert to a number')],
  date: [phrase('A date stored as text'), phrase('Convert to a date')],
  time: [phrase('A time stored as text'), phrase('Convert to a time')],
};

/** Text that would be a number or a date if it were typed, and that sums therefore pass over. */
export const textNumberFlag: FlagSource = (context, cell) => {
  const { reading } = context;
  const typed = asTyped(reading, cell);
  if (!typed) return undefined;
  const kind = kindOfFormat(typed.format);
  const [title, label] = WORDS[kind === 'date' || kind === 'time' ? kind : 'number'];
  const mending = {
    label: t(context, label),
    inSelection: phrase('Convert all in the selection'),
    inColumn: phrase('Convert all in column {column}'),
    mendAt: (each: Position) => conversion(reading, each),
  };
  return {
    tone: 'warning',
    title: t(context, title),
    message: t(context, 'Sums leave it out, and it sorts as text.'),
    actions: () => mendingActions(context, cell, mending),
  };
};

function asTyped(
  reading: SheetReading,
  { row, column }: Position,
): { text: string; format?: string } | undefined {
  const { book } = reading;
  const { value, isSpilled, rule } = reading.cell(row, column);
  if (
    typeof value !== 'string' ||
    isSpilled ||
    rule?.options ||
    rule?.type === 'text' ||
    !/\p{Nd}/u.test(value)
  )
    return undefined;
  const { content, format } = readEntry(value, book.settings);
  if (typeof content !== 'number') return undefined;
  const stored = book.content(reading.ref(row, column));
  return typeof stored === 'string' && !isFormula(stored) ? { text: value, format } : undefined;
}

function conversion(reading: SheetReading, cell: Position): (() => void) | undefined {
  const { book } = reading;
  const typed = asTyped(reading, cell);
  if (!typed) return undefined;
  const ref = reading.ref(cell.row, cell.column);
  return () => {
    if (kindOfFormat(book.format(ref).number) === 'text') book.setFormat(ref, { number: null });
    book.enter(ref, typed.text);
  };
}
