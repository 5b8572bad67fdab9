/**
 * All that the journeys ask of a browser. Keys and clicks are the browser's own input, never events made by a script.
 *
 * @typedef {object} Driver
 * @property {(url: string) => Promise<unknown>} open
 * @property {() => Promise<unknown>} reload
 * @property {(code: Function, ...args: unknown[]) => Promise<unknown>} run - Calls `code` in the page, with JSON.
 * @property {(text: string) => Promise<unknown>} type - A line break is Enter, and a tab is Tab.
 * @property {(keys: string[]) => Promise<unknown>} press - Presses the keys together.
 * @property {(path: [number, number][]) => Promise<unknown>} mouse - Presses at the first point, lets go at the last.
 * @property {(point: [number, number]) => Promise<unknown>} openMenu - The context menu.
 * @property {(field: Function, file: string) => Promise<unknown>} upload - `field` finds the input, in the page.
 * @property {() => Promise<Buffer>} screenshot
 * @property {() => Promise<unknown>} close
 */

const PATIENCE_MS = 30_000;
const POLL_MS = 40;

/** Repeats `attempt` until it no longer throws, and gives its result. When patience ends, its last error stands. */
export async function eventually(attempt) {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    }
  }
}

export const WINDOW = { width: 1280, height: 900 };
