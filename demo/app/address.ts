import { reaction } from 'mobx';
import type { Commands } from './commands.ts';
import { titleOf } from './workbook-id.ts';

export function addressOf(id: string): string {
  return `#${new URLSearchParams({ open: id })}`;
}

function addressedId(): string | undefined {
  return new URLSearchParams(location.hash.slice(1)).get('open') || undefined;
}

/** Opens the workbook that the page's address names or links to, and from then on keeps the two in step. A link's key does not stay in the address. */
export async function followAddress(commands: Commands): Promise<void> {
  const write = (): void => {
    const id = commands.shelf.current?.id;
    if (id === undefined) return;
    history.replaceState(null, '', addressOf(id));
    document.title = `${titleOf(id)} · Cellwise`;
  };
  const read = (): Promise<void> =>
    (location.hash.startsWith('#join=') ? commands.join(location.href) : commands.open(addressedId())).then(
      write,
    );
  reaction(() => commands.shelf.current?.id, write);
  addEventListener('hashchange', read);
  await read();
}
