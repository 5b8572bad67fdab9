import { expect } from 'chai';
import { dateTicks, numberTicks, pointTicks } from '../../../components/charts/ticks.ts';
import { displayText } from '../../../src/document/contents/display.ts';
import { Workbook } from '../../../src/index.ts';

const { settings } = new Workbook();

function dates(low: number, high: number, finest: number, format: string): string[] {
  return dateTicks({ low, high, most: 4 }, finest, 1900).map((tick) => displayText(tick, format, settings));
}

describe("an axis's ticks", () => {
  it('are round numbers, and whole ones if asked', () => {
    expect(numberTicks({ low: -0.1, high: 0.3, most: 5 })).to.deep.equal([-0.1, 0, 0.1, 0.2, 0.3]);
    expect(numberTicks({ low: 1, high: 3, most: 20 }, 1)).to.deep.equal([1, 2, 3]);
  });

  it('can stand at the points, if each has room', () => {
    const stretch = { low: 0, high: 730, most: 4 };
    expect(pointTicks(stretch, [0, 365, 730, 1095])).to.deep.equal([0, 365, 730]);
    expect(pointTicks(stretch, [0, 30, 730])).to.equal(undefined);
  });

  it('follow the clock and the calendar', () => {
    expect(dates(46082, 46082 + 50 / 1440, 0, 'hh:mm')).to.deep.equal(['00:00', '00:15', '00:30', '00:45']);
    expect(dates(46090, 46290, 1, 'd mmm')).to.deep.equal(['1 May', '1 Jul', '1 Sep']);
    expect(dates(43000, 49000, 1, 'd mmm yyyy')).to.deep.equal(['1 Jan 2020', '1 Jan 2025', '1 Jan 2030']);
  });

  it('are few or none where numbers run out', () => {
    for (const [low, high] of [
      [2, 2],
      [1e16, 1e16 + 2],
      [-1e308, 1e308],
      [0, 5e-324],
    ]) {
      expect(numberTicks({ low, high, most: 5 }).length).to.be.below(7);
      expect(dateTicks({ low, high, most: 5 }, 0, 1900).length).to.be.below(7);
    }
  });
});
