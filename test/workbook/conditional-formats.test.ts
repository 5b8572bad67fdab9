import { describe, expect, test } from 'vitest';
import { Workbook } from '../../src/index.ts';
import { parseReference } from '../../src/language/cell/index.ts';
import { cellReader, copyRules, observeEverything, pasteRules } from '../../src/workbook/internals.ts';
import { bookOf, countTicks } from './books.ts';

const format = { bold: true };
const area = (range) => parseReference(range)!;

/** The cells of column A as they are shown. */
function shown(book, count, sheet = 'Sheet1') {
  observeEverything(book);
  const read = cellReader(book, sheet);
  return Array.from({ length: count }, (_, row) => read(row, 0));
}

function columnOf(values, ...conditions) {
  const book = new Workbook();
  book.setRange(
    'A1',
    values.map((value) => [value]),
  );
  for (const condition of conditions) book.addConditionalFormat(`A1:A${values.length}`, condition);
  return shown(book, values.length);
}

describe('a condition', () => {
  test.each([
    [{ type: 'value', above: 2 }, [1, 3, 'x', '=1/0'], '.xx.'],
    [{ type: 'value', below: 2 }, [1, 3, null], 'x.x'],
    [{ type: 'value', min: 2, max: '=$A$3', not: true }, [1, 2, 3, 4], 'x..x'],
    [{ type: 'value', equals: 'late' }, ['Late', 'later'], 'x.'],
    [{ type: 'value', min: '2026-03-01' }, ['=DATE(2026,2,28)', '=DATE(2026,3,1)'], '.x'],
    [{ type: 'text', contains: 'a?c' }, ['xABCx', 'ac'], 'x.'],
    [{ type: 'text', startsWith: '1', not: true }, [12, 21], '.x'],
    [{ type: 'date', period: 'last7Days' }, ['=NOW()', '=TODAY()-6', '=TODAY()-7'], 'xx.'],
    [{ type: 'date', period: 'nextMonth' }, ['=TODAY()', '=EDATE(TODAY(),1)'], '.x'],
    [{ type: 'formula', formula: '=A1>A2' }, [1, 3, 2, 5], '.x.x'],
    [{ type: 'formula', formula: '=MOD(ROW(),2)' }, [null, null, 1], 'x.x'],
    [{ type: 'top', count: 2 }, [1, 5, 3, 3, 'x'], '.xxx.'],
    [{ type: 'bottom', count: 10, percent: true }, [2, 1, 3], '.x.'],
    [{ type: 'aboveAverage' }, [1, 2, 3], '..x'],
    [{ type: 'belowAverage', orEqual: true }, [1, 2, 3], 'xx.'],
    [{ type: 'aboveAverage', deviations: 1 }, [1, 1, 1, 5, 9], '....x'],
    [{ type: 'duplicate' }, ['a', 'A', 1, "'1", 2, null, null], 'xxxx...'],
    [{ type: 'unique' }, ['a', 'A', 2, null], '..x.'],
    [{ type: 'blank' }, [' ', null, 0], 'xx.'],
    [{ type: 'error' }, ['=1/0', 1], 'x.'],
  ])('%j among %j is met by %s', (condition, values, expected) => {
    const cells = columnOf(values, { ...condition, format });
    expect(cells.map((cell) => (cell.format.bold ? 'x' : '.')).join('')).toBe(expected);
  });

  test('that comes first wins a field, and may stop the rest', () => {
    const cells = columnOf(
      [1, 2, 3],
      { type: 'value', equals: 3, stopIfTrue: true },
      { type: 'value', min: 2, format: { color: 'red' } },
      { type: 'value', min: 1, format: { color: 'blue', number: '0.0' } },
    );
    expect(cells.map((cell) => [cell.format.color, cell.text])).toEqual([
      ['blue', '1.0'],
      ['red', '2.0'],
      [undefined, '3'],
    ]);
  });

  test('mixes a scale, measures bars from zero, and picks icons', () => {
    const stops = [
      { type: 'min', color: '#000' },
      { type: 'percentile', value: 50, color: '#ff0000' },
      { type: 'max', color: '#fff' },
    ];
    const cells = columnOf(
      [-10, 0, 10, 30, 'x'],
      { type: 'scale', stops },
      { type: 'bar', color: '#00f' },
      { type: 'icons', icons: '3Arrows' },
    );
    expect(
      cells.map(({ format, appearance }) => [
        format.background,
        appearance?.bar?.from,
        appearance?.bar?.to,
        appearance?.icon,
      ]),
    ).toEqual([
      ['#000000', 0, 0.25, '3Arrows:0'],
      ['#aa0000', 0.25, 0.25, '3Arrows:0'],
      ['#ff3333', 0.25, 0.5, '3Arrows:1'],
      ['#ffffff', 0.25, 1, '3Arrows:2'],
      [undefined, undefined, undefined, undefined],
    ]);
  });

  test('follows its range and its inputs, and is evaluated only for what is asked about', () => {
    const book = bookOf({ A1: 1, A2: 2, limit: 1 });
    const ticks = countTicks(book);
    book.addConditionalFormat('A:A', { type: 'formula', formula: '=tick(A1>limit)', format });
    book.addConditionalFormat('A:A', { type: 'top', count: 1, format: { italic: true } });
    expect(shown(book, 2).map((cell) => cell.format)).toEqual([{}, { bold: true, italic: true }]);
    book.set('limit', 2);
    book.set('A1', 3);
    expect(shown(book, 2).map((cell) => cell.format)).toEqual([{ bold: true, italic: true }, {}]);
    expect(ticks()).toBe(4);
  });

  test('finds the top values that a sort finds', () => {
    const values = Array.from({ length: 300 }, (_, i) => (i * 7919) % 101);
    for (const count of [1, 7, 150, 299, 500]) {
      const least = values
        .toSorted((a, b) => b - a)
        .slice(0, count)
        .at(-1)!;
      const cells = columnOf(values, { type: 'top', count, format });
      expect(cells.map((cell) => !!cell.format.bold)).toEqual(values.map((value) => value >= least));
    }
  });

  test('compares with its range as that is after any edit', () => {
    const book = bookOf({ A1: 1, A2: 2, A3: '=B1', B1: 0, C1: 9 });
    book.addConditionalFormat('A:A', { type: 'top', count: 1, format });
    const edits = [
      () => {},
      () => book.set('B1', 3),
      () => book.deleteRows(3),
      () => book.set('A4', '=SEQUENCE(2,1,5)'),
      () => book.clear('A4'),
      () => book.undo(),
    ];
    const tops = edits.map((edit) => (edit(), shown(book, 6).findIndex((cell) => cell.format.bold)));
    expect(tops).toEqual([1, 2, 1, 4, 1, 4]);
  });

  test.each([
    [{ type: 'top' }, 'needs count'],
    [{ type: 'scale', stops: [{ type: 'min' }] }, 'needs 2 or 3 stops'],
    [{ type: 'blank', format: { colour: 'red' } }, 'Unknown format field "colour"'],
  ])('%j is refused', (condition, message) => {
    expect(() => new Workbook().addConditionalFormat('A1', condition)).toThrow(message);
  });
});

describe('conditional formats', () => {
  const listed = (book, sheet?) =>
    book.conditionalFormats(sheet).map(({ range, condition }) => `${range} ${condition.formula}`);
  const twoOf = () => {
    const book = new Workbook();
    const ids = ['=B1>0', '=$B$1'].map((formula) =>
      book.addConditionalFormat('A1:A3', { type: 'formula', formula, format }),
    );
    return { book, ids };
  };

  test('are reordered, changed, removed, saved and undone', () => {
    const { book, ids } = twoOf();
    book.updateConditionalFormat(ids[1], { index: 0, range: 'C1:C2,E1' });
    book.insertRows(1);
    expect(listed(Workbook.fromJSON(book.toJSON()))).toEqual(['C2:C3,E2 =$B$2', 'A2:A4 =B2>0']);
    book.removeConditionalFormat(ids[0]);
    for (let i = 0; i < 3; i++) book.undo();
    expect(listed(book)).toEqual(['A1:A3 =B1>0', 'A1:A3 =$B$1']);
  });

  test('grow when copied on their sheet, go along to another workbook, and end with the formats', () => {
    const { book } = twoOf();
    book.copy('A3', 'A4:A9');
    expect(listed(book)).toEqual(['A1:A9 =B1>0', 'A1:A9 =$B$1']);
    const other = new Workbook();
    const copied = JSON.parse(JSON.stringify(copyRules(book, { sheet: 'Sheet1', area: area('A2:A3') })));
    pasteRules(other, copied, area('A2:A3'), { sheet: 'Sheet1', area: area('D5:D6') });
    expect(listed(other)).toEqual(['D5:D6 =E5>0', 'D5:D6 =$B$1']);
    book.clear('A1:A8', 'formats');
    expect(listed(book)).toEqual(['A9 =B9>0', 'A9 =$B$1']);
  });
});
