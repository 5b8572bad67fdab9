import { links } from '../../document/features/notes/notes.ts';
import { contentAt } from '../../engine/calculation/contents.ts';
import type { Sheet } from '../../engine/cells/sheet.ts';
import type { Engine } from '../../engine/engine.ts';
import { Formula } from '../../engine/formulas/shape.ts';
import { Probe } from '../tools/probe.ts';

/** A call of HYPERLINK, or quoted text, in which there is none. */
const CALL = /("[^"]*"|'[^']*')|(?<![\w.])HYPERLINK\(/gi;

/** A cell's own link, or the one that HYPERLINK gives its result; `''` if it has none. Values must be up to date. */
export function linkAt(engine: Engine, store: Sheet, row: number, column: number): string {
  const place = { store, row, column };
  const own = links.at(store, row, column);
  const content = own ? undefined : contentAt(place);
  if (!(content instanceof Formula) || !mayLink(content)) return own;
  // With each call giving its address in place of its label, so does the formula, by whichever branch it takes.
  const written = content.template.textAt(row, column).replace(CALL, (_, quoted) => quoted ?? 'CHOOSE(1,');
  const probe = new Probe(engine);
  const address = probe.run(engine.shapes.parse(written, place), place);
  probe.calls.release();
  return typeof address === 'string' && /^(#.|[a-z]+:\S)/i.test(address) ? address : '';
}

function mayLink({ base }: Formula): boolean {
  return base.template.pieces.some((piece) => /HYPERLINK\(/i.test(piece));
}
