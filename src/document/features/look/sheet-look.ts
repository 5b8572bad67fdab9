import type { Sheet } from '../../../engine/cells/sheet.ts';
import { type Check, fields, flag, is, maybe, oneOf, text } from '../../changes/checks.ts';
import { type ChangeKind, followSheet, setsOne } from '../../changes/kind.ts';
import { sheetKey, sheetNamed } from '../../contents/refs.ts';
import { attach, type Feature } from '../feature.ts';
import { COLOR } from '../formats/format.ts';

/** How a sheet is shown as a whole. A missing field is the default. */
export interface SheetLook {
  /** `false` hides the lines between cells. */
  readonly gridlines?: boolean;
  readonly tabColor?: string;
  /** From 0.1 to 4. */
  readonly zoom?: number;
  /** In pixels, for the rows and columns that have no size of their own. */
  readonly rowHeight?: number;
  readonly columnWidth?: number;
}

/** Fields to set; `null` restores the default. */
export type SheetLookPatch = { readonly [K in keyof SheetLook]?: SheetLook[K] | null };

/** Sets one field, so that tabs which set different ones keep each other's. */
export interface SheetLookChange {
  type: 'sheet-look';
  sheet: string;
  field: keyof SheetLook;
  value: SheetLook[keyof SheetLook] | null;
}

const between = (least: number, most: number): Check =>
  is(`a number from ${least} to ${most}`, (n) => typeof n === 'number' && n >= least && n <= most);

const CHECKS: Record<keyof SheetLook, Check> = {
  gridlines: flag,
  tabColor: is('a colour such as #1a73e8', (value) => typeof value === 'string' && COLOR.test(value)),
  zoom: between(0.1, 4),
  rowHeight: between(4, 2000),
  columnWidth: between(4, 2000),
};
const DEFAULTS: SheetLook = { gridlines: true, zoom: 1 };

const held = attach<Sheet, { look: SheetLook }>(() => ({ look: Object.freeze({}) }));

/** The same frozen object until it changes. */
export const lookOf = (sheet: Sheet): SheetLook => held(sheet).look;

export function settingLook(sheet: string, patch: SheetLookPatch): SheetLookChange[] {
  return Object.entries(patch).map(([field, value]) => ({
    type: 'sheet-look',
    sheet,
    field: field as keyof SheetLook,
    value: value ?? null,
  }));
}

const setField: ChangeKind<SheetLookChange> = {
  check(change) {
    const { field, value } = change as SheetLookChange;
    const fault = fields({ sheet: text, field: oneOf(...Object.keys(CHECKS)) })(change);
    return fault ?? fields({ [field]: maybe(CHECKS[field], null) })({ [field]: value });
  },
  apply(engine, { sheet: name, field, value }) {
    const sheet = sheetNamed(engine, name);
    const before = lookOf(sheet);
    const after = { ...before, [field]: value === DEFAULTS[field] ? null : value };
    const kept = (Object.keys(CHECKS) as (keyof SheetLook)[]).filter((key) => (after[key] ?? null) !== null);
    held(sheet).look = Object.freeze(Object.fromEntries(kept.map((key) => [key, after[key]])));
    return settingLook(sheet.name, { [field]: before[field] });
  },
  follow: followSheet,
  ...setsOne<SheetLookChange>((change) => `${change.field} ${sheetKey(change)}`),
};

export const sheetLook: Feature<SheetLookChange, { look?: SheetLook }> = {
  changes: { 'sheet-look': setField },
  follow: () => [],
  inSheet: {
    save: (sheet) => (Object.keys(lookOf(sheet)).length > 0 ? { look: { ...lookOf(sheet) } } : {}),
    load: (sheet, { look }) => settingLook(sheet, look ?? {}),
  },
};
