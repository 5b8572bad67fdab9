import { css, html, nothing } from 'lit';
import { printArea } from '../../src/language/cell/index.ts';
import type { Link, Peer } from '../../src/sync/index.ts';
import type { Mark } from '../grid/paint/scene.ts';
import { locate } from '../shared/locate.ts';
import { REFERENCE_COLORS } from '../shared/theme.ts';
import type { WorkbookView } from '../shared/workbook-view.ts';
import { type Speaker, t } from '../words/t.ts';

/** A grid takes these up with its first shared workbook. */
export const peerStyles = css`
  .mark.peer {
    border-width: 2px;
    border-radius: 2px;
  }

  .peer::after {
    content: attr(data-label);
    position: absolute;
    bottom: 100%;
    left: -2px;
    max-width: 160px;
    padding: 0 4px;
    overflow: hidden;
    background: var(--_mark);
    color: var(--_background);
    font: 600 10px/14px var(--_font);
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .peer[data-below]::after {
    inset: 100% auto auto -2px;
  }
`;

const NAME_MARK = `position: absolute; inset: 0; border: 2px solid var(--_peer); border-radius: 2px;
  pointer-events: none`;
const NAME_TAG = `position: absolute; bottom: 0; left: 0; max-width: 60%; padding: 0 4px; overflow: hidden;
  background: var(--_peer); color: var(--_background); font: 600 10px/13px var(--_font); white-space: nowrap;
  text-overflow: ellipsis`;

/** The colour that each peer of a link was given, which it keeps while others come and go. */
const colors = new WeakMap<Link, Map<string, number>>();

/** A person's name as it is shown. */
export function nameOf(speaker: Speaker, name: string | undefined): string {
  return name?.trim() || t(speaker, 'Guest');
}

/** One of the reference colours, but for the first, which looks like one's own selection. */
export function colorOf(link: Link, { id }: Peer): number {
  const given = colors.get(link) ?? new Map<string, number>();
  colors.set(link, given);
  if (!given.has(id)) given.set(id, 1 + (given.size % (REFERENCE_COLORS - 1)));
  return given.get(id)!;
}

/** With its sheet, also on the first, which may not stay the first. */
export function selectionIn(view: WorkbookView): string {
  return view.focusedName.value ?? printArea(view.selection.area, view.sheet);
}

/** Those who have selected the same cells share one mark, so that no name hides another. */
export function peerMarks(link: Link, view: WorkbookView): Mark[] {
  const marks = new Map<string, Mark>();
  for (const peer of link.peers) {
    const place = peer.selection && locate(view.book, peer.selection);
    if (!place || place.sheet !== view.sheet) continue;
    const key = printArea(place.area);
    const other = marks.get(key);
    const label = [other?.label ?? [], nameOf(view, peer.name)].flat().join(', ');
    marks.set(key, { kind: 'peer', area: place.area, color: other?.color ?? colorOf(link, peer), label });
  }
  return [...marks.values()];
}

/** The mark over a name's value. Its styles are inline, so that the names table loads none for it. */
export function renderPeerAt(speaker: Speaker, link: Link, name: string): unknown {
  const peers = link.peers.filter(({ selection }) => selection === name);
  if (peers.length === 0) return nothing;
  const style = `--_peer: var(--_ref-${colorOf(link, peers[0])}); ${NAME_MARK}`;
  const label = peers.map((peer) => nameOf(speaker, peer.name)).join(', ');
  return html`<span part="peer" aria-hidden="true" .style=${style}
    ><span .style=${NAME_TAG}>${label}</span></span
  >`;
}
