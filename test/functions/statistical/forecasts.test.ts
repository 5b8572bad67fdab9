import { describe, expect, it } from 'vitest';
import { bookWith, shows } from '../shows.ts';

const rounded = (formula: string, shown: string) => shows(`ROUND(${formula}, 6)`, shown);

describe('FORECAST.ETS', () => {
  rounded('FORECAST.ETS([5, 6.5], [10, 20, 30, 40], [1, 2, 3, 4])', '[50, 65]');
  rounded('FORECAST.ETS(SEQUENCE(3, 1, 10), [1, 5, 3, 2, 6, 4, 3, 7, 5], SEQUENCE(9))', '[4, 8, 6]');
  rounded('FORECAST.ETS(6, [50, 10, 15, 25, 40], [5, 1, 2, 2, 4])', '60');
  rounded('FORECAST.ETS(4, [10, 15, 5, 30], [1, 2, 2, 3], 0, 1, 7)', '40');
  rounded('FORECAST.ETS(DATE(2027, 1, 1), SEQUENCE(6), DATE(2026, SEQUENCE(6), 1))', '13');
  rounded('FORECAST.ETS(DATE(2026, 7, 31), SEQUENCE(3), DATE(2026, [3, 4, 5], 0))', '6');
  rounded('FORECAST.ETS(46000.5, SEQUENCE(6), 46000 + SEQUENCE(6) / 24)', '12');
  rounded('FORECAST.ETS(9, [7, 7, 7, 7, 7, 7], SEQUENCE(6))', '7');
  shows('FORECAST.ETS.SEASONALITY(SEQUENCE(30) * 0.1, SEQUENCE(30))', '0');
  shows('FORECAST.ETS(9, [1, 2, 3], [1, 2])', '#N/A');
  shows('FORECAST.ETS(9, [1, "a", 3], [1, 2, 3])', '#VALUE!');
  for (const args of [
    '[1, 2, 3.7]',
    '[1, 2, 8]',
    '[1, 1, 1]',
    '[10, 11, 12]',
    '[1, 2, 3], -1',
    '[1, 2, 3], 12',
  ])
    shows(`FORECAST.ETS(9, [1, 2, 3], ${args})`, '#NUM!');
  shows('FORECAST.ETS.CONFINT(9, [1, 2, 3], [1, 2, 3], 1)', '#NUM!');
  shows('FORECAST.ETS.STAT([1, 2, 3], [1, 2, 3], 9)', '#NUM!');

  let seed = 7;
  const noise = () => (seed = (seed * 16807) % 2147483647) / 2147483647 - 0.5;
  const truth = (t: number, period: number) => 100 + t + 20 * Math.sin((2 * Math.PI * t) / period);
  const sample = (period: number) => Array.from({ length: 72 }, (_, i) => truth(i + 1, period) + 6 * noise());

  it.each([4, 7, 12])('finds a season of %i under noise, and forecasts within its interval', (period) => {
    const book = bookWith({ ys: sample(period), ts: '=SEQUENCE(72)' });
    const value = (formula: string) => book.evaluate(`=${formula}`) as number;
    expect(value('FORECAST.ETS.SEASONALITY(ys, ts)')).toBe(period);
    const radius = value('FORECAST.ETS.CONFINT(75, ys, ts)');
    expect(Math.abs(value('FORECAST.ETS(75, ys, ts)') - truth(75, period))).toBeLessThan(radius);
    expect(radius).toBeLessThan(6);
    expect(value('FORECAST.ETS.CONFINT(99, ys, ts)')).toBeGreaterThan(radius);
    expect(value('FORECAST.ETS.CONFINT(73, ys, ts)')).toBeCloseTo(
      1.959964 * value('FORECAST.ETS.STAT(ys, ts, 7)'),
      4,
    );
  });

  it('finds no season in noise', () => {
    const book = bookWith({ ys: Array.from({ length: 60 }, noise) });
    expect(book.evaluate('=FORECAST.ETS.SEASONALITY(ys, SEQUENCE(60))')).toBe(0);
  });
});
