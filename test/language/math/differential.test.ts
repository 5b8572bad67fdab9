import exprEval from 'expr-eval';
import classicExprEval from 'expr-eval-classic';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { type Expression, Parser, type ParserOptions } from '../../../src/parser.ts';
import { classicFormula, mathFormula, variables } from './formulas.ts';
import { outcome } from './outcome.ts';

type Use = (expression: Expression) => unknown;

const { x, y, word, list, box } = variables();
const known = { x, y, word, list, box };

const everywhere: Record<string, Use> = {
  toString: (expression) => String(expression.toString()),
  evaluate(expression) {
    const scope = variables();
    return [expression.evaluate(scope), scope.x, scope.z, scope.f];
  },
  variables: (expression) => expression.variables(),
  simplify: (expression) => String(expression.simplify(known).toString()),
  'simplify, then evaluate': (expression) => expression.simplify(known).evaluate(variables()),
  substitute: (expression) => String(expression.substitute('x', 'y+1').toString()),
  'substitute, then evaluate': (expression) => expression.substitute('y', 7).evaluate(variables()),
};

const inMath: Record<string, Use> = {
  symbols: (expression) => expression.symbols(),
  'symbols with members': (expression) => expression.symbols({ withMembers: true }),
  'variables with members': (expression) => expression.variables({ withMembers: true }),
};

/** With our factorial, whose last digits differ for large fractions; a test below compares the two. */
function original(options?: ParserOptions): Parser {
  const parser = new exprEval.Parser(options);
  parser.unaryOps['!'] = parser.functions.fac = new Parser().functions.fac;
  return parser;
}

function expectAgreement(sources: string[], ours: Parser, theirs: Parser, use: Use): void {
  for (const source of sources) {
    expect(
      outcome(() => use(ours.parse(source))),
      source,
    ).toEqual(outcome(() => use(theirs.parse(source))));
  }
}

describe('random formulas give what they give in expr-eval 2.0.2', () => {
  const sources = fc.sample(mathFormula, { seed: 1, numRuns: 1000 });

  it('are mostly formulas that have a value', () => {
    const failures = sources.filter(
      (source) => Object(outcome(() => Parser.evaluate(source, variables()))).error,
    );
    expect(failures.length).toBeLessThan(sources.length / 2);
  });

  it.each(Object.entries({ ...everywhere, ...inMath }))('through %s', (_, use) => {
    expectAgreement(sources, new Parser(), original(), use);
  });

  it('through toJSFunction, where it generates working source', () => {
    const portable = fc.sample(
      mathFormula.filter((source) => !/if\(| in |;| = |missing/.test(source)),
      { seed: 2, numRuns: 600 },
    );
    const scope = variables();
    expectAgreement(portable, new Parser(), original(), (expression) =>
      // As text, since generated source loses the sign of a constant zero.
      JSON.stringify(expression.toJSFunction(Object.keys(scope).join())(...Object.values(scope))),
    );
  });

  it('with every operator replaced after parsing', () => {
    const describeAll: Use = (expression) => {
      const { binaryOps, unaryOps } = expression;
      for (const table of [binaryOps, unaryOps]) {
        for (const name of Object.keys(table))
          if (name !== '=') table[name] = (...args) => `${name}<${args}>`;
      }
      return expression.evaluate(variables());
    };
    expectAgreement(sources.slice(0, 500), new Parser(), original(), describeAll);
  });

  const OPTIONS =
    'add subtract multiply divide remainder power factorial concatenate comparison logical conditional assignment fndef array in sqrt length min';
  it.each(OPTIONS.split(' '))('with the operator option %s off', (option) => {
    const options = { operators: { [option]: false } };
    expectAgreement(sources.slice(0, 200), new Parser(options), original(options), everywhere.toString);
  });
});

describe('random classic formulas give what they give in expr-eval 0.9.0', () => {
  const sources = fc.sample(classicFormula, { seed: 1, numRuns: 1000 });

  it.each(Object.entries(everywhere))('through %s', (_, use) => {
    expectAgreement(sources, new Parser({ classic: true }), new classicExprEval.Parser(), use);
  });
});

it('factorials agree with expr-eval 2.0.2: whole ones exactly, and others to twelve digits', () => {
  const [ours, theirs] = [Parser, exprEval.Parser].map((parser) => parser.parse('n!'));
  for (let n = -3; n <= 171; n++) expect(ours.evaluate({ n })).toBe(theirs.evaluate({ n }));
  for (let n = -20.3; n < 170; n += 0.77)
    expect(ours.evaluate({ n }) / theirs.evaluate({ n })).toBeCloseTo(1, 12);
});

describe('corners of the language match expr-eval 2.0.2', () => {
  it.each([
    ...[
      '',
      '5/',
      '* 5',
      '5/()',
      '(1',
      '1)',
      '[1',
      'f(1,)',
      '1 ? 2',
      '1 2',
      'a.',
      '2 = 2',
      'a + b = 1',
      'PI = 3',
      'x = ;',
    ],
    ...[
      '1 + @',
      '1 +\n  2 #',
      '"abc',
      "'a' | 'b'",
      '$',
      '$_',
      'a$x',
      '0x',
      '1e',
      'sin(1, 2)',
      '1, 2',
      '{1}',
      'x -> x',
    ],
    ...[
      'max(1 2)',
      '[1 2, 3]',
      'max(1; 2, 0)',
      ';1',
      '1;;2',
      '1;2;',
      'list[0; 1]',
      '1 /* open',
      '$x = 1; _y = 2',
    ],
    ...[
      'map(!, list)',
      '!3',
      '3!!',
      'sqrt',
      'g = max; g(1, 2)',
      'length - 1',
      'length [1, 2]',
      'sin cos -x^2',
      '2^-x!',
    ],
    ...[
      'box["n"]',
      'list[-1]',
      'x(1)',
      'map(1, list)',
      'fold(max, 0, 1)',
      'join(1, 2)',
      'min()',
      'max([])',
      'roundTo(1.5)',
    ],
    ...[
      '-zero',
      '1 / -zero',
      '1 / (yes ? -zero : 1)',
      'z = -zero; 1 / z',
      'f() = -zero; 1 / f()',
      '170!',
      '171!',
      '(-1)!',
    ],
    'f(n) = n < 2 ? n : f(n - 1) + f(n - 2); f(12)',
    'f() = (x = x + 1); f() + f() + x',
    'f() = z; z = 5; f()',
    'f(a) = (g(b) = a + b); f(1)(2)',
    'f(a, b) = b; f(1)',
    'f(a, a) = a; f(1, 2)',
    'sum(a, b) = a + b; sum(1, 2)',
    'sum = 4; hypot(sum, 3) + sum',
    ...[
      'sum',
      '[sum]',
      'sum == 0',
      'sum ? 1 : 2',
      'max(sum, 1)',
      'z = sum; 1',
      'f() = sum; f()',
      'sum.a',
      'not sum',
    ],
  ])('%j', (source) => {
    for (const use of [everywhere.toString, everywhere.evaluate, inMath['symbols with members']]) {
      expectAgreement([source], new Parser(), original(), use);
    }
  });
});
