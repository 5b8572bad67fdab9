/** A link, taken apart. The key is in the link's fragment, which browsers send to no server and so to no log. */
export interface Address {
  /** Ends with a slash. */
  server: string;
  id: string;
  key: string;
}

const LINK = /^(https?:\/\/[^#\s]+)#join=([\w-]+)\.([\w.~-]+)$/;

/** Whether text has the form of a link to a shared workbook. */
export function isLink(text: string): boolean {
  return LINK.test(text);
}

export function addressOf(link: string): Address {
  const [, page, id, key] = LINK.exec(String(link).trim()) ?? [];
  // The message does not quote what was given, which may hold a key.
  if (!page)
    throw new TypeError('This is not a link to a shared workbook, which ends in #join=… Was it cut short?');
  return { server: new URL('.', page).href, id, key };
}

export function linkTo({ server, id, key }: Address): string {
  return `${server}#join=${id}.${key}`;
}

export function serverAt(url: string | undefined): string {
  if (!/^https?:\/\/\S/.test(String(url)))
    throw new TypeError('Give the address of a server, such as http://127.0.0.1:4173.');
  const { origin, pathname } = new URL(url!);
  return origin + pathname.replace(/\/?$/, '/');
}
