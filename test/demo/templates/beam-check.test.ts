import { describe, expect, it } from 'vitest';
import { beamCheck } from '../../../demo/templates/beam-check.ts';
import { Quantity, type Workbook } from '../../../src/index.ts';

const amount = (book: Workbook, ref: string, unit: string): number => (book.get(ref) as Quantity).to(unit);

describe('the beam check', () => {
  it('shows the figures of its example', () => {
    const book = beamCheck();
    const shown = ['M_max', 'sigma_max', 'tau_max', 'delta_max'].map((name) => book.text(name));
    expect(shown).toEqual(['6 kN·m', '7.68 MPa', '0.48 MPa', '9.309 mm']);
  });

  it.each([
    { L: 5000, w: 3, b: 75, h: 250, failed: ['bending', 'deflection'] },
    { L: 1000, w: 18, b: 75, h: 250, failed: ['shear'] },
    { L: 6000, w: 2, b: 100, h: 300, failed: [] },
  ])('agrees with the midspan formulas for a beam that fails in $failed', ({ L, w, b, h, failed }) => {
    const book = beamCheck();
    for (const [name, value] of Object.entries({ L, b, h })) book.set(name, new Quantity(value, 'mm'));
    book.enter('w', `${w}`);
    expect(amount(book, 'sigma_max', 'MPa')).toBeCloseTo((w * L ** 2) / 8 / ((b * h ** 2) / 6), 9);
    expect(amount(book, 'delta_max', 'mm')).toBeCloseTo((5 * w * L ** 4) / (32 * 11_000 * b * h ** 3), 9);
    expect(['bending', 'shear', 'deflection'].filter((name) => book.get(name) !== true)).toEqual(failed);
  });

  it('tabulates a span with the load shared by its ends and the peak in its middle', () => {
    const book = beamCheck();
    const row = (number: number): string[] => [...'ABCD'].map((column) => book.text(column + number));
    expect(row(2)).toEqual(['0.00 m', '6.00 kN', '0.00 kN·m', '0.0 mm']);
    expect(row(7)).toEqual(['2.00 m', '0.00 kN', '6.00 kN·m', '9.3 mm']);
    expect(row(12)).toEqual(['4.00 m', '-6.00 kN', '0.00 kN·m', '0.0 mm']);
  });
});
