import fc from 'fast-check';

// Edits on a small corner of a few sheets, so that they collide often.

const pick = (...choices) => fc.constantFrom(...choices);
const upTo = (most) => fc.integer({ min: 1, max: most });
const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((all) => all.join(''));

export const NAMES = ['a', 'b', 'c', 'A', 'rate', 'b2', 'two words'];
const name = pick(...NAMES);
const sheet = pick('Sheet1', 'Sheet1', 'Two', 'Q1 plan');
const column = pick('A', 'B', 'C', 'D');
const prefix = pick('', '', '', '', 'Two!', 'Sheet1!', "'Q1 plan'!");

/** `firstRow` moves the corner, for instance onto the edge of a chunk. */
export function editsFrom(firstRow) {
  const row = upTo(6).map((n) => n + firstRow - 1);
  const dollar = pick('', '', '$');
  const corner = joined(dollar, column, dollar, row);
  const address = joined(prefix, column, row);
  const range = joined(prefix, column, row, ':', column, row);
  const writtenRange = fc.oneof(
    { weight: 6, arbitrary: joined(prefix, corner, ':', corner) },
    { weight: 1, arbitrary: fc.oneof(joined(prefix, column, ':', column), joined(row, ':', row)) },
  );
  const term = fc.oneof(
    joined(prefix, corner),
    corner,
    pick('a', 'b', 'c', 'A', 'RATE', 'b2', 'c3', '`two words`'),
    upTo(3).map(String),
  );
  const formula = fc.oneof(
    joined('=', term, pick(' + ', '*', '-', '/', ' & '), term),
    joined('=', term),
    joined('=SUM(', writtenRange, ', ', term, ')'),
    joined('=IF(', term, '>1, ', term, ', ', term, ')'),
    joined('=IFERROR(', term, ', ', term, ')'),
    joined('=x = ', term, '; x + ', term),
    joined('=x -> x + ', term),
    joined('=', pick('a', 'b'), '(', term, ')'),
    joined(':=', pick('a', 'B2', 'c'), ' + ', pick('1', 'rate', 'C3')),
    pick('=1 +', '={1,2;3,4}', '=[1,2,3]'),
  );
  const positional = fc.oneof(
    joined('=SEQUENCE(MIN(', term, ', 4), ', upTo(2), ')'),
    joined('=', corner, ':', corner, ' * 2'),
    joined('=SUM(', corner, '#)'),
    joined('=INDIRECT("', fc.oneof(address, name), '")'),
    joined('=SUM(OFFSET(', corner, ', 1, 0, 2))'),
  );
  const constant = fc.oneof(upTo(4), pick(null, 'text', "'=1", true, 0, [1, 2], { qty: 1 }));
  const ref = fc.oneof(address, joined(column, row), name);
  const call = (method, ...args) => fc.tuple(fc.constant(method), ...args);

  const plainSet = call('set', ref, fc.oneof(formula, formula, constant));
  const content = fc.oneof(
    { weight: 6, arbitrary: plainSet },
    { weight: 2, arbitrary: call('set', ref, positional) },
    {
      weight: 1,
      arbitrary: fc.oneof(
        call('delete', name),
        call('defineName', name, fc.oneof(address, range)),
        call('clear', range),
      ),
    },
  );
  const rearranging = fc.oneof(
    call('insertRows', row, upTo(2), sheet),
    call('insertColumns', column, upTo(2), sheet),
    call('rename', name, pick(...NAMES, 'c3', 'length', 'sum', 'x')),
    call('renameSheet', sheet, pick('Two', 'Q1 plan', 'Other')),
    call('moveSheet', sheet, pick(0, 1)),
  );
  const structure = fc.oneof(
    call('deleteRows', row, upTo(2), sheet),
    call('deleteColumns', column, upTo(2), sheet),
    call('move', fc.oneof(range, address), address),
    call('copy', fc.oneof(range, address), range, pick('all', 'values')),
    call('fill', address, range),
    call('sort', range, pick({}, { descending: true })),
    call('addSheet', sheet, pick(0, 1, 2)),
    call('removeSheet', sheet),
    call(
      'setFormat',
      fc.oneof(range, name, joined(column, ':', column)),
      pick({ bold: true }, { number: '0.0' }, { bold: null }),
    ),
    call('merge', range, pick({ keep: 'first' }, { keep: 'all', across: true })),
    fc.oneof(
      call('unmerge', range),
      call('setBorders', range, pick('all', 'outer'), pick('thin', null)),
      call('setSheetLook', pick({ gridlines: false }, { zoom: 2 }, { zoom: null }), sheet),
    ),
    fc.oneof(
      call('filter', range, pick({}, null)),
      call(
        'filter',
        joined('A', firstRow.toString(), ':D', row),
        pick({ A: { '>': 1 } }, { B: [null], C: { not: [2] } }),
      ),
      fc.tuple(pick('hideRows', 'showRows', 'groupRows', 'ungroupRows'), joined(row, ':', row), sheet),
    ),
    call('setColumnWidth', column, pick(50, null), sheet),
    call('setRowHeight', row, pick(40, null), sheet),
    call('freeze', pick({ rows: 2 }, { columns: 1 }), sheet),
    call('setNote', name, pick('note', '')),
    call('moveName', name, pick(0, 2)),
  );
  const any = fc.oneof(
    { weight: 6, arbitrary: content },
    { weight: 1, arbitrary: rearranging },
    { weight: 3, arbitrary: structure },
  );
  return { plainSet, rearranging, any };
}

/** A ref and its content among a dozen cells, where cycles and collisions are the rule. */
export function crowdedSet(withArrays) {
  const address = joined(pick('A', 'B', 'C'), upTo(4));
  const ref = fc.oneof({ weight: 6, arbitrary: address }, { weight: 1, arbitrary: pick('a', 'b') });
  const scalars = [
    joined('=', ref, '+', ref),
    joined('=IF(', ref, '>1,', ref, ',', ref, ')'),
    joined('=IF(', ref, '>1,', ref, ',1)'),
    joined('=IFERROR(', ref, ',', upTo(3), ')'),
    joined('=COUNT(', address, ':', address, ')'),
    joined('=INDIRECT("', ref, '")'),
  ];
  const arrays = [
    joined('=SEQUENCE(', upTo(3), ',', upTo(2), ')'),
    joined('=SEQUENCE(size,2)'),
    joined('=[', ref, ',1]'),
    joined('=SUM(', address, '#)'),
  ];
  const content = fc.oneof(
    upTo(3),
    upTo(3),
    pick(null),
    pick(null),
    ...scalars,
    ...(withArrays ? arrays : []),
  );
  // Sizes come from a constant: arrays that resize one another in turn have no one right layout.
  return fc.oneof(
    { weight: 9, arbitrary: fc.tuple(ref, content) },
    { weight: 1, arbitrary: fc.tuple(pick('size'), upTo(3)) },
  );
}

/** A random edit may well be refused, say for a sheet that does not exist. Anything else that is thrown is a fault. */
export function attempt(book, [method, ...args]) {
  try {
    book[method](...args);
    return true;
  } catch (error) {
    if (
      /^Unknown|already taken|^Cannot (?:rename|remove|sort|move part|paste into part|merge cells of)|:= formulas cannot|Give an array|one sheet/.test(
        error.message,
      )
    )
      return false;
    throw error;
  }
}
