import { expect } from 'chai';
import { complete } from '../../../components/editor/completion.ts';
import { cycleAnchors } from '../../../components/editor/cycle-anchors.ts';
import { Draft } from '../../../components/editor/draft.ts';
import { highlight } from '../../../components/editor/highlight.ts';
import { preview } from '../../../components/editor/preview.ts';
import { signatureHelp } from '../../../components/editor/signature-help.ts';
import { bookOf } from '../support/page.ts';

const book = bookOf({ price: 20, price_net: 16, 'unit cost': 4, x1: 2, A1: 5, broken: '=1/0' });
book.addSheet('Q1 plan');
book.defineName('inputs', 'A1:A3');
book.defineFunction('stock', () => 1, { help: 'Units in store.', params: ['sku', 'site'] });

/** A draft whose caret is at the `|`, or else at the end. */
function draftOf(marked: string, ref = 'D4'): Draft {
  const draft = new Draft(book, ref, marked.replace('|', ''), 'edit');
  if (marked.includes('|')) draft.update(draft.text, marked.indexOf('|'));
  return draft;
}

describe('a draft', () => {
  it('takes a reference only where an operand can start', () => {
    const wanting = ['=', '=1+', '=SUM(', '=SUM(A1, ', '=SUM(|)', '=A1:', '=c ? ', '=|+2'];
    const others = ['', '5+', '|=', '=1', '=A1', '=SUM(1)', '=50%', '="a+', '="a+|b"', '=|A1', '=o.'];
    expect(wanting.filter((text) => !draftOf(text).canPoint)).to.deep.equal([]);
    expect(others.filter((text) => draftOf(text).canPoint)).to.deep.equal([]);
  });

  it('replaces what was pointed at until something is typed', () => {
    const draft = draftOf('=SUM(|)');
    draft.point('B2');
    draft.point('B2:B9');
    expect(draft.text).to.equal('=SUM(B2:B9)');
    draft.replace(draft, ',');
    draft.point('price');
    expect(draft.text).to.equal('=SUM(B2:B9,price)');
  });

  it('closes the brackets left open, unless more than that is missing', () => {
    const entries = ['=SUM([1, 2', '=NOW(', '=(1 +', '=LEN("a', '="(" & 1', 'a (b'].map(
      (text) => draftOf(text).entry,
    );
    expect(entries).to.deep.equal(['=SUM([1, 2])', '=NOW()', '=(1 +', '=LEN("a', '="(" & 1', 'a (b']);
  });

  it('outlines each range of a union, a trimmed range, and a range across sheets on each of them', () => {
    const { outlines } = draftOf("=SUM((A1, C3), A2:.A9, 'Sheet1:Q1 plan'!B4)");
    expect(outlines.map(({ color, sheet, area }) => [color, sheet, area.bottom])).to.deep.equal([
      [0, 'Sheet1', 0],
      [1, 'Sheet1', 2],
      [2, 'Sheet1', 8],
      [3, 'Sheet1', 3],
      [3, 'Q1 plan', 3],
    ]);
  });

  it('outlines the same cells in the same colour, however they are written', () => {
    const { outlines } = draftOf("=$A$1 + b2 + a1 + x1 + SUM(inputs) + 'q1 PLAN'!C3");
    expect(outlines.map(({ color, sheet, area }) => [color, sheet, area.top, area.bottom])).to.deep.equal([
      [0, 'Sheet1', 0, 0],
      [1, 'Sheet1', 1, 1],
      [0, 'Sheet1', 0, 0],
      [3, 'Sheet1', 0, 2],
      [4, 'Q1 plan', 2, 2],
    ]);
  });

  it('reads plain addresses on the sheet of its own cell', () => {
    expect(draftOf('=B2', "'Q1 plan'!A1").outlines[0].sheet).to.equal('Q1 plan');
  });
});

describe('highlighting', () => {
  it('keeps every character of half-typed text', () => {
    for (const text of ['=SUM( "a', '=  1 /* note', '=`unit', '=§ 😀\n+', ':=a.b(', '=']) {
      expect(
        highlight(draftOf(text))
          .map((piece) => piece.text)
          .join(''),
      ).to.equal(text);
    }
  });

  it('tells functions, text, names and the brackets around the caret apart', () => {
    const classes = Object.fromEntries(
      highlight(draftOf('=IF(price|, "y")')).map((piece) => [piece.text, piece.classes]),
    );
    expect(classes).to.include({ IF: 'function', price: 'ref-0', '"y"': 'string', ')': 'operator pair' });
  });
});

describe('F4', () => {
  const cycle = (marked: string, times: number): string[] => {
    const draft = draftOf(marked);
    return Array.from({ length: times }, () => (cycleAnchors(draft), draft.text));
  };

  it('goes round the four ways to fix an address', () => {
    expect(cycle('=b2|+C3', 4)).to.deep.equal(['=$B$2+C3', '=B$2+C3', '=$B2+C3', '=B2+C3']);
  });

  it('keeps the sheet, and fixes both ends of a range or of whole columns', () => {
    expect(cycle("='Q1 plan'!A1:B2", 1)).to.deep.equal(["='Q1 plan'!$A$1:$B$2"]);
    expect(cycle('=SUM(B:C|)', 2)).to.deep.equal(['=SUM($B:$C)', '=SUM(B:C)']);
  });

  it('changes every reference in a selection, and no name', () => {
    const draft = draftOf('=A1 + x1 + B2');
    draft.update(draft.text, 0, draft.text.length);
    cycleAnchors(draft);
    expect(draft.text).to.equal('=$A$1 + x1 + $B$2');
  });
});

describe('completion', () => {
  const offered = (marked: string, ref?: string): string[] =>
    complete(draftOf(marked, ref))?.suggestions.map(({ insert }) => insert) ?? [];

  it('offers names before functions, and everyday functions before others', () => {
    expect(offered('=pr').slice(0, 2)).to.deep.equal(['price', 'price_net']);
    expect(offered('=su')[0]).to.equal('SUM(');
  });

  it('offers host functions, sheets, dotted functions and names that need backticks', () => {
    expect(offered('=stoc')).to.include('stock(');
    expect(offered('=q')).to.include("'Q1 plan'!");
    expect(offered('=norm.s.d')).to.deep.equal(['NORM.S.DIST(']);
    expect(offered('=cost')).to.include('`unit cost`');
    expect(offered('=`unit c')).to.deep.equal(['`unit cost`']);
  });

  it('offers nothing in text, in a plain value, or for a word that is whole', () => {
    expect(['="pr', 'pr', '=price_net', '=A1', '=2 pr'].flatMap((text) => offered(text))).to.deep.equal([]);
  });

  it('does not offer a name to its own formula', () => {
    expect(offered('=pri', 'price')).not.to.include('price');
  });
});

describe('signature help', () => {
  const current = (marked: string): string | undefined => signatureHelp(draftOf(marked))?.current;

  it('follows the caret through nested calls, arrays and text', () => {
    expect(current('=ROUND(SUM(1, 2), ')).to.equal('digits');
    expect(current('=ROUND([1, 2, ')).to.equal('value');
    expect(current('=ROUND("a,b"|, 2)')).to.equal('value');
    expect(current('=stock(1, ')).to.equal('site');
    expect(current('=ROUND(1, 2)')).to.equal(undefined);
  });

  it('goes round a repeating group', () => {
    expect(current('=SUMIFS(1, 2, 3, 4, ')).to.equal(current('=SUMIFS(1, 2, '));
    expect(current('=SUMIFS(1, 2, 3, ')).not.to.equal(current('=SUMIFS(1, 2, '));
  });
});

describe('the preview', () => {
  it('is the result, also before the last bracket is closed', () => {
    expect(preview(document.body, draftOf('=SUM(price, A1'))).to.deep.equal({ kind: 'result', text: '25' });
  });

  it('says nothing of plain text or of a formula that is merely unfinished', () => {
    expect(
      ['12', '=', '=1 +', '=SUM(', '="ab', '=ROUND(1,'].flatMap(
        (text) => preview(document.body, draftOf(text)) ?? [],
      ),
    ).to.deep.equal([]);
  });

  it('says nothing once the cell’s sheet is gone', () => {
    expect(['=1', '1'].map((text) => preview(document.body, draftOf(text, 'Gone!A1')))).to.deep.equal([
      undefined,
      undefined,
    ]);
  });

  it('places a syntax error and an unknown name', () => {
    expect(preview(document.body, draftOf('=1 + * 2'))).to.deep.include({
      kind: 'fault',
      span: { start: 5, end: 6 },
    });
    expect(preview(document.body, draftOf('=2 * prise'))).to.deep.include({
      kind: 'fault',
      span: { start: 5, end: 10 },
    });
  });

  it('names the origin of an error that is passed on, and underlines nothing', () => {
    const shown = preview(document.body, draftOf('=broken + 1'));
    expect(shown?.text).to.include('#DIV/0! from broken');
    expect(shown).not.to.have.property('span');
  });
});
