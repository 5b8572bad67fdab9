/** Loads a package that only a server needs, and that installing Cellwise therefore does not bring. */
export async function peer<T>(loading: Promise<T>, names: string): Promise<T> {
  try {
    return await loading;
  } catch (cause) {
    if (!String((cause as { code?: string }).code).endsWith('MODULE_NOT_FOUND')) throw cause;
    throw new Error(`The server needs packages that are not installed. Run: npm install ${names}`, { cause });
  }
}

export const BASICS = 'sharedb ws node-sqlite3-wasm';
