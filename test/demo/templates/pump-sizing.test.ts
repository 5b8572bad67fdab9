import { describe, expect, it } from 'vitest';
import { pumpSizing } from '../../../demo/templates/pump-sizing.ts';
import type { Quantity } from '../../../src/index.ts';

describe('the pump sizing', () => {
  it.each([
    { flow: 36, failed: [] },
    { flow: 60, failed: ['velocity', 'motor'] },
  ])('is within 1% of the Colebrook equation at $flow m³/h', ({ flow, failed }) => {
    const book = pumpSizing();
    book.enter('Q', `${flow}`);
    const v = flow / 3600 / (Math.PI * 0.04 ** 2);
    const reynolds = (998 * v * 0.08) / 1.002e-3;
    let f = 0.02;
    for (let i = 0; i < 20; i++)
      f = (-2 * Math.log10(0.045 / 80 / 3.7 + 2.51 / reynolds / Math.sqrt(f))) ** -2;
    const head = 18 + ((f * 1500 + 5.6) * v ** 2) / 19.62;
    const watts = (998 * 9.81 * (flow / 3600) * head) / 0.7;
    expect((book.get('P') as Quantity).to('W') / watts).toBeCloseTo(1, 2);
    expect(['velocity', 'turbulence', 'motor'].filter((name) => book.get(name) !== true)).toEqual(failed);
  });
});
