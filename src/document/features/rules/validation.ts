import { text } from '../../changes/checks.ts';
import type { Item } from '../item-list.ts';
import { defineItems } from '../items.ts';
import { defineRanged, type RangedFeature } from './define-ranged.ts';
import { mapFormulas, type Ranged } from './ranged.ts';
import { checkRule, type Rule } from './rule.ts';

export type CellRule = Ranged<Rule> & Item;

export interface NameRule extends Item {
  readonly name: string;
  readonly rule: Rule;
}

const ranged = defineRanged<'rules', CellRule>('rules', { rule: checkRule }, true);

/** The rules of grid cells. A rule is no format, so only clearing all takes it away. */
export const cellRules: RangedFeature<'rules', CellRule> = {
  ...ranged,
  clear: (engine, region, what) => (what === 'all' ? ranged.clear!(engine, region, what) : []),
};

/** The rules of named cells. */
export const nameRules = defineItems<'nameRules', NameRule>('nameRules', {
  fields: { name: text, rule: checkRule },
  follow(item, after) {
    const name = after.name(item.name);
    return name === undefined
      ? undefined
      : { name, rule: mapFormulas(item.rule, (each) => after.formula(each)) };
  },
});
