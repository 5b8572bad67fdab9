import type { Placement } from '@floating-ui/dom';
import type * as Placing from './placement.ts';

export type { Anchor } from './placement.ts';

let placing: typeof Placing | undefined;

/** Shows a `.popup` that has the `popover` attribute in the top layer, where no ancestor can clip it. */
export async function showPopup(
  popup: HTMLElement,
  anchor: Placing.Anchor,
  placement: Placement = 'bottom-start',
  fallbackPlacements?: Placement[],
): Promise<void> {
  await (await open(popup))?.place(popup, anchor, placement, fallbackPlacements);
}

/** Shows a popup and keeps it beside an element, until the returned function is called. */
export function pinPopup(popup: HTMLElement, anchor: Element): () => void {
  let isPinned = true;
  const following = open(popup).then((loaded) => isPinned && loaded?.follow(popup, anchor, 'bottom-start'));
  return () => {
    isPinned = false;
    void following.then((stop) => stop && stop());
  };
}

/**
 * The code that places popups loads with the first one, which takes keys at once but stays unseen until then.
 * Should that code fail to load, a popup stands where its element is.
 */
async function open(popup: HTMLElement): Promise<typeof Placing | undefined> {
  if (!popup.isConnected) return undefined;
  if (!popup.matches(':popover-open')) popup.showPopover();
  if (placing) return placing;
  popup.style.opacity = '0';
  placing = await import('./placement.ts').catch(() => undefined);
  popup.style.opacity = '';
  return placing;
}

export function hidePopup(popup: HTMLElement | null | undefined): void {
  if (popup?.matches(':popover-open')) popup.hidePopover();
}

/** Calls `focus` once `ready` resolves, unless the person has put the focus somewhere themselves by then. */
export async function focusWhen(ready: Promise<unknown>, focus: () => void): Promise<void> {
  const before = focusedElement();
  await ready;
  const now = focusedElement();
  if (now === before || now === document.body) focus();
}

/** The element that has the focus, looking into shadow roots. */
export function focusedElement(): HTMLElement | undefined {
  let focused = document.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused instanceof HTMLElement ? focused : undefined;
}
