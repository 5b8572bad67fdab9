import type { Workbook } from 'cellwise';
import { FormulaInput, FormulaOutput, FormulaScope, useCell, useInvalidFields } from 'cellwise/react';
import { type Line, newLine } from './model.ts';

export function Quote({ book }: { book: Workbook }) {
  const lines = useCell<readonly Line[]>(book, 'lines');
  const total = useCell(book, 'total');
  const isValid = useInvalidFields(book, 'total').length === 0;
  const setLines = (next: Line[]) => book.setValue('lines', next);

  return (
    <FormulaScope workbook={book}>
      <h1>Quote</h1>
      <table>
        <thead>
          <tr>
            <th>Item</th>
            <th>Qty</th>
            <th>Price</th>
            <th className="amount">Amount</th>
            <td />
          </tr>
        </thead>
        {/* Each row's fields bind to its own record. The workbook holds their state, so they have no `value`. */}
        <tbody data-rows="lines">
          {lines.map((line) => (
            <tr key={line.id}>
              <td>
                <input name="item" type="text" aria-label="Item" />
              </td>
              <td>
                <input name="qty" type="number" min={1} required aria-label="Quantity" />
              </td>
              <td>
                <input name="price" type="number" min={0} step="any" required aria-label="Price" />
              </td>
              <td className="amount">
                <output data-formula="qty * price" data-format="$#,##0.00" />
              </td>
              <td className="amount">
                <button
                  aria-label={`Remove ${line.item}`}
                  onClick={() => setLines(lines.filter(({ id }) => id !== line.id))}
                >
                  ×
                </button>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <p>
        <button onClick={() => setLines([...lines, newLine()])}>Add a line</button>{' '}
        <button onClick={() => book.undo()}>Undo</button>
      </p>
      <FormulaInput name="discount" label="Discount" format="0%" min="0" max="50%" />
      <h2>
        Total <FormulaOutput name="total" format="$#,##0.00" />
      </h2>
      {isValid && typeof total === 'number' && total >= 1000 && <p>Delivery is free.</p>}
    </FormulaScope>
  );
}
