import type { MenuEntry } from '../shared/menu.ts';
import type { Frame } from './paint/row-slot.ts';
import type { SheetReading } from './paint/sheet-reading.ts';
import type { Stage } from './stage.ts';

/** What an element gives the grid to have it show a part of a sheet, as if there were nothing else. */
export interface Framing {
  /** Takes the place of the whole sheet's reading. MobX follows what it reads. */
  read(): SheetReading;
  /** Takes the place of the features' entries in the context menu. */
  commands(stage: Stage): MenuEntry[];
  /** Called after each drawing, to add to it. */
  draw(stage: Stage, frame: Frame): void;
}
