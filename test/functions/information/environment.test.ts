import { describe, expect, it } from 'vitest';
import { bookWith, shows } from '../shows.ts';

describe('CELL("filename")', () => {
  it("holds the sheet's name after a bracket, and follows a rename", () => {
    const idiom = (cell: string) =>
      `=MID(CELL("filename"${cell}), FIND("]", CELL("filename"${cell})) + 1, 255)`;
    const book = bookWith({ A1: idiom(', A1'), A2: idiom(''), title: idiom('') });
    book.addSheet('Costs');
    book.set('A3', idiom(', Costs!A1'));
    const names = () => ['A1', 'A2', 'title', 'A3'].map((ref) => book.get(ref));
    expect(names()).toEqual(['Sheet1', 'Sheet1', 'Sheet1', 'Costs']);
    book.renameSheet('Sheet1', 'Q1 plan');
    book.renameSheet('Costs', 'Fees');
    expect(names()).toEqual(['Q1 plan', 'Q1 plan', 'Q1 plan', 'Fees']);
  });
});

describe('INFO', () => {
  shows('INFO("NumFile")', '1');
  shows('INFO("memused")', '#N/A');
  shows('INFO("colour")', '#VALUE!');
});
