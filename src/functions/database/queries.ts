import { passBusy } from '../math/criterion.ts';
import { summaries } from '../math/subtotals.ts';
import { fail } from '../runtime/cell-error.ts';
import { type Declaration, define } from '../runtime/declaration.ts';
import { context, grid, primitive } from '../runtime/params.ts';
import type { Value } from '../runtime/value.ts';
import { fieldColumn, matchingRows } from './records.ts';

/** `answer` gets the field's values in the matching records, without blanks. */
function query(name: string, answer: (values: Value[]) => Value): Declaration {
  return define({
    name,
    params: [context, grid('table'), primitive('field'), grid('criteria')],
    run: ({ budget }, table, field, criteria) => {
      const rows = matchingRows(table, criteria, budget);
      if (field === null && name.startsWith('DCOUNT')) return rows.length;
      const column = fieldColumn(table, field);
      const values = rows.map((row) => table.at(row, column)).filter((value) => value !== null);
      values.forEach(passBusy);
      return answer(values);
    },
  });
}

function summary(name: keyof typeof summaries): Declaration {
  return query(`D${name}`, summaries[name]);
}

function onlyValue(values: Value[]): Value {
  if (values.length === 0) fail('#VALUE!', 'No record meets the criteria.');
  return values.length === 1 ? values[0] : fail('#NUM!', 'More than one record meets the criteria.');
}

export const queries = [
  /**
   * DGET: The one value in a field of the records that meet the criteria.
   * @example DGET(A1:C5, "Qty", {"Item"; "pear"}) → 5
   */
  query('DGET', onlyValue),
  /**
   * DSUM: The sum of the numbers in a field of the records that meet the criteria.
   * @example DSUM(A1:C5, "Qty", {"Kind"; "fruit"}) → 8
   */
  summary('SUM'),
  /**
   * DPRODUCT: The product of the numbers in a field of the records that meet the criteria.
   * @example DPRODUCT(A1:C5, "Qty", {"Kind"; "fruit"}) → 15
   */
  summary('PRODUCT'),
  /**
   * DCOUNT: The count of numbers in a field of the records that meet the criteria.
   * @example DCOUNT(A1:C5, "Qty", {"Kind"; "fruit"}) → 2
   */
  summary('COUNT'),
  /**
   * DCOUNTA: The count of values in a field of the records that meet the criteria.
   * @example DCOUNTA(A1:C5, "Qty", {"Kind"; "fruit"}) → 2
   */
  summary('COUNTA'),
  /**
   * DAVERAGE: The mean of the numbers in a field of the records that meet the criteria.
   * @example DAVERAGE(A1:C5, "Qty", {"Kind"; "fruit"}) → 4
   */
  summary('AVERAGE'),
  /**
   * DMIN: The smallest number in a field of the records that meet the criteria.
   * @example DMIN(A1:C5, "Qty", {"Kind"; "fruit"}) → 3
   */
  summary('MIN'),
  /**
   * DMAX: The largest number in a field of the records that meet the criteria.
   * @example DMAX(A1:C5, "Qty", {"Kind"; "fruit"}) → 5
   */
  summary('MAX'),
  /**
   * DVAR: The sample variance in a field of the records that meet the criteria.
   * @example DVAR(A1:C5, "Qty", {"Kind"; "fruit"}) → 2
   */
  summary('VAR'),
  /**
   * DVARP: The population variance in a field of the records that meet the criteria.
   * @example DVARP(A1:C5, "Qty", {"Kind"; "fruit"}) → 1
   */
  summary('VARP'),
  /**
   * DSTDEV: The sample standard deviation in a field of the records that meet the criteria.
   * @example DSTDEV(A1:C5, "Qty", {"Kind"; "fruit"}) → 1.4142135623731
   */
  summary('STDEV'),
  /**
   * DSTDEVP: The population standard deviation in a field of the records that meet the criteria.
   * @example DSTDEVP(A1:C5, "Qty", {"Kind"; "fruit"}) → 1
   */
  summary('STDEVP'),
];
