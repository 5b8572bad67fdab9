/** For the `keydown` of a toolbar or a tab list: arrows, Home and End move the focus. Returns where it went. */
export function roveFocus(event: KeyboardEvent, selector: string): HTMLElement | undefined {
  const items = [...(event.currentTarget as Element).querySelectorAll<HTMLElement>(selector)].filter(
    (item) => item.getClientRects().length > 0,
  );
  const at = items.indexOf(event.target as HTMLElement);
  const targets: Record<string, number> = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 };
  if (at < 0 || !Object.hasOwn(targets, event.key)) return undefined;
  event.preventDefault();
  const next = items.at(targets[event.key] % items.length);
  next?.focus();
  return next;
}
