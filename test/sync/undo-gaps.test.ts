import { expect, test } from 'vitest';
import { takeUndoGap } from '../../src/workbook/internals.ts';
import { Tabs } from './tabs.ts';

test('tells once, at its turn, of an edit that another tab has left nothing to undo of', () => {
  const tabs = new Tabs();
  const [mine, theirs] = tabs.books;
  mine.setRange('A1', [['ant'], ['bee']]);
  mine.insertRows(1);
  mine.set('C1', 'later');
  mine.insertRows(3);
  tabs.settle();
  theirs.move('A4', 'A3');
  tabs.settle();
  mine.set('D1', 'last');
  expect(takeUndoGap(mine)).toBe(false);
  mine.undo();
  expect([takeUndoGap(mine), takeUndoGap(mine)]).toEqual([true, false]);
  mine.undo();
  expect([mine.get('C1'), mine.get('A3'), takeUndoGap(mine)]).toEqual([null, 'bee', false]);
});
