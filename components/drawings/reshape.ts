import type { Box } from '../grid/layout/viewport.ts';

/** Which edges a handle moves, across and down: -1 the first, 1 the last, 0 neither. With neither, the whole box moves. */
export type Grip = readonly [across: number, down: number];

const LEAST_SIZE = 16;

export const HANDLES: readonly Grip[] = [-1, 0, 1]
  .flatMap((down) => [-1, 0, 1].map((across): Grip => [across, down]))
  .filter(([across, down]) => across || down);

export function cursorOf([across, down]: Grip): string {
  return `${['n', '', 's'][down + 1]}${['w', '', 'e'][across + 1]}-resize`;
}

/** A box after its grip has moved. It stays on the sheet. `keepsShape` holds at a corner. */
export function reshaped(box: Box, [across, down]: Grip, dx: number, dy: number, keepsShape: boolean): Box {
  if (!across && !down) return { ...box, x: Math.max(0, box.x + dx), y: Math.max(0, box.y + dy) };
  const grown = (start: number, size: number, side: number, by: number): number =>
    side ? Math.min(Math.max(LEAST_SIZE, size + side * by), side < 0 ? start + size : Infinity) : size;
  let [width, height] = [grown(box.x, box.width, across, dx), grown(box.y, box.height, down, dy)];
  if (keepsShape && across && down) {
    const scale =
      Math.abs(dx) * box.height >= Math.abs(dy) * box.width ? width / box.width : height / box.height;
    [width, height] = [box.width * scale, box.height * scale];
  }
  const [x, y] = [box.x + (across < 0 ? box.width - width : 0), box.y + (down < 0 ? box.height - height : 0)];
  return { x: Math.max(0, x), y: Math.max(0, y), width, height };
}
