import type { Budget } from '../../language/budget.ts';
import { makeRow } from '../lookup/axis.ts';
import { flag, mode } from '../lookup/modes.ts';
import { fail } from '../runtime/cell-error.ts';
import { define } from '../runtime/declaration.ts';
import { context, integer, optional, text } from '../runtime/params.ts';
import { compileRegex } from './regex/compile-regex.ts';
import { type Match, matchRegex } from './regex/match-regex.ts';
import type { Program } from './regex/step.ts';

const MOST_REMEMBERED = 32;

/** Formulas that are filled down compile their patterns once. */
const recent = new Map<string, Program>();

function compiled(pattern: string, ignoreCase: boolean, budget: Budget): Program {
  const key = Number(ignoreCase) + pattern;
  if (recent.size > MOST_REMEMBERED) recent.clear();
  const program = recent.get(key) ?? compileRegex(pattern, ignoreCase);
  recent.set(key, program);
  budget.spend(4 * (program.size + pattern.length));
  return program;
}

export function regexTester(pattern: string, ignoreCase: boolean, budget: Budget): (text: string) => boolean {
  const program = compiled(pattern, ignoreCase, budget);
  return (whole) => !matchRegex(program, whole, budget).next().done;
}

/** Fills in `$1`, `$name`, `${name}` and `$$`. */
function expand(template: string, { groups }: Match, program: Program, budget: Budget): string {
  let length = 0;
  budget.spend(template.length);
  return template.replace(
    /\$(?:(\d+|\w+)|\{(\w+)\}|([$&]))/g,
    (_, bare?: string, braced?: string, sign?: string) => {
      if (sign === '$') return sign;
      const name = bare ?? braced ?? '0';
      const group = groups[/^\d/.test(name) ? Number(name) : program.groups.indexOf(name)];
      if (group === undefined) fail('#VALUE!', `The pattern has no group ${name}.`);
      budget.allocate((length += group.length));
      return group;
    },
  );
}

export const patterns = [
  /**
   * REGEXTEST: Whether a regular expression matches anywhere in a text.
   * @example REGEXTEST("order 66", "\d+") → TRUE
   */
  define({
    name: 'REGEXTEST',
    params: [context, text('text'), text('pattern'), flag('ignoreCase')],
    run: ({ budget }, whole, pattern, ignoreCase) => regexTester(pattern, ignoreCase, budget)(whole),
  }),
  /**
   * REGEXEXTRACT: The first match of a regular expression; with mode 1 every match, with mode 2 the groups of the first.
   * @example REGEXEXTRACT("order 66", "\d+") → 66
   */
  define({
    name: 'REGEXEXTRACT',
    params: [context, text('text'), text('pattern'), mode('mode', [0, 1, 2]), flag('ignoreCase')],
    run: ({ budget }, whole, pattern, wanted, ignoreCase) => {
      const matches = matchRegex(compiled(pattern, ignoreCase, budget), whole, budget);
      const first = matches.next();
      if (first.done) fail('#N/A', 'The pattern does not match.');
      const [matched, ...groups] = first.value.groups;
      if (wanted === 1) return makeRow([matched, ...Array.from(matches, (match) => match.groups[0])]);
      return wanted === 2 && groups.length > 0 ? makeRow(groups) : matched;
    },
  }),
  /**
   * REGEXREPLACE: Replaces every match of a regular expression, or only the nth. $1 stands for the first group.
   * @example REGEXREPLACE("green tea", "(\w+) (\w+)", "$2, $1") → tea, green
   */
  define({
    name: 'REGEXREPLACE',
    params: [
      context,
      text('text'),
      text('pattern'),
      text('replacement'),
      optional(integer('occurrence'), 0),
      flag('ignoreCase'),
    ],
    run: ({ budget }, whole, pattern, template, occurrence, ignoreCase) => {
      const program = compiled(pattern, ignoreCase, budget);
      const all = [...matchRegex(program, whole, budget)];
      const nth = occurrence > 0 ? occurrence - 1 : all.length + occurrence;
      let result = '';
      let from = 0;
      for (const match of all.filter((_, i) => occurrence === 0 || i === nth)) {
        result += whole.slice(from, match.start) + expand(template, match, program, budget);
        budget.allocate(result.length);
        from = match.end;
      }
      return result + whole.slice(from);
    },
  }),
];
