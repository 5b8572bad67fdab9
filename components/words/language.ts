import { Observed } from '../shared/observed.ts';

const langChanges = new Observed(0);
const watched = new WeakSet<Node>();
let observer: MutationObserver | undefined;

/** The `lang` of an element or its nearest ancestor, across shadow roots, or else `en`. Observable. */
export function languageOf(element: Element): string {
  void langChanges.value;
  for (let at: Element | undefined = element; at;) {
    const root: Node = at.getRootNode();
    watch(root);
    const marked = at.closest('[lang]');
    if (marked) return marked.getAttribute('lang') || 'en';
    at = root instanceof ShadowRoot ? root.host : undefined;
  }
  return 'en';
}

/** An observer does not see into shadow roots, so each root is watched by itself. */
function watch(root: Node): void {
  if (watched.has(root)) return;
  watched.add(root);
  observer ??= new MutationObserver(() => langChanges.value++);
  observer.observe(root, { subtree: true, attributeFilter: ['lang'] });
}
