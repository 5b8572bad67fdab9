import { describe } from 'vitest';
import { bytes, fails, gives, refuses } from './cases.ts';

describe('literals', () => {
  gives('1.5e3 + .5 + 2E-1 * 5 + 1.', 1502.5);
  gives('#fF + #', 255);
  gives('##00fF', bytes(0, 255));
  gives('##', bytes());
  gives('\'a"\' + "b`" + `c\'`', 'a"b`c\'');
  gives("'C:\\new\\'", 'C:\\new\\');
  gives('[true, false, null]', [true, false, undefined]);
  gives('[NAN, POSINF, NEGINF, EPSILON, PI]', [NaN, Infinity, -Infinity, Number.EPSILON, Math.PI]);
  gives('[[], [:], [1, [2],], [a: 1, "b c": 2, number: 3,]]', [
    [],
    {},
    [1, [2]],
    { a: 1, 'b c': 2, number: 3 },
  ]);
  gives('价格 * _a1', 6, { 价格: 3, _a1: 2 });
  gives(' 1 /* one */\n+\t2 ', 3);
});

describe('operators', () => {
  gives('1 + 2 * 3 - 8 / 4 % 3', 5);
  gives('[-2^2, 2^3^2, 2^-1, 2^-1^2, --2, 2 * -3, 2^3 * 2]', [-4, 64, 0.5, 0.25, 2, -6, 16]);
  gives('[!1 > 2, !!true, !true & false, true | false & false, true == !false]', [
    true,
    true,
    false,
    true,
    true,
  ]);
  gives('[1 < 2, 2 <= 2, 1 > 2, POSINF >= POSINF, NAN >= NAN, 1 < 2 == true]', [
    true,
    true,
    false,
    true,
    false,
    true,
  ]);
  gives("['a' < 'b', 'b' <= 'a', ##0100 > ##00ff, ##01 < ##0100]", [true, false, true, true]);
  gives("[1 == '1', 0 == false, null == 0, '' != null, [] == [:], NAN == NAN]", [
    false,
    false,
    false,
    true,
    false,
    false,
  ]);
  gives(
    '[##01 == ##01, [1, [2]] == [1, [2]], [a: 1, b: 2] == [b: 2, a: 1], x == [null]]',
    [true, true, true, true],
    { x: [null] },
  );
  gives('[##01 == ##02, [1] == [1, 2], [a: null] == [b: null], a == b]', [false, false, false, false], {
    a: new Date(0),
    b: new Date(1),
  });
  gives("['a' +> 'b' + 'c', ##01 +> ##02, [1] +> [[2]]]", ['abc', bytes(1, 2), [1, [2]]]);
  gives('[null ?: null ?: 1, 0 ?: 1, false ?: true, x ?: -1, 2 * x ?: 3 ^ 2]', [1, 0, false, -1, 18], {
    x: null,
  });
  gives('[true | x, false & x, 1 ?: (y * 2)]', [true, false, 1]);
  gives("n < 0 $ 'low' : n < 10 $ 'mid' : 'high'", 'mid', { n: 5 });
  gives('[true $ false $ 1 : 2 : 3]', [2]);
  gives('x == null $ 0 : x * 2', 0, { x: null });
});

describe('properties and items', () => {
  const values = { o: { a: { b: 1 }, length: 'long', max: null, list: [5, null] }, none: null };
  gives("[o.a.b, o.'a'['b'], o.list[0], o.list['0']]", [1, 1, 5, 5], values);
  gives(
    '[o.x.y.z ?: 10, none.a[0], o.list[1], o.list[2], o.list[-1], o.a.b.c]',
    [10, undefined, undefined, undefined, undefined, undefined],
    values,
  );
  gives("[[a: 7, b: 8][1], ['5': 7, '9': 8][5], ['5': 7, '9': 8][1]]", [8, 7, undefined]);
  gives(
    '[o.length, o.length(), o.a.length, o.max, o.min, o.first, o.x.length]',
    ['long', 4, 1, undefined, undefined, undefined, undefined],
    values,
  );
  gives('box.length * box.width + box.max', 7, { box: { length: 2, width: 3, max: 1 } });
  gives('lib.add(1, 2) + lib.twice(lib.k)', 20, {
    lib: { add: (a: number, b: number) => a * b, twice: (a: number) => 2 * a, k: 9 },
  });
  gives('[filter: number(number n) -> n + 1].filter(1)', 2);
  gives('s.trim.length + 2.power(3) + [1, 2].sum + 1.max(4,)', 17, { s: ' ab ' });
});

describe('variables', () => {
  gives('?? a=myvar1/10, ?? b=myvar2-100, a/b + b*a + 600', 617, { myvar1: 40, myvar2: 104 });
  gives('a = b = 2, a * b', 4);
  gives('x = x + 1, x = x * 2, x', 4, { x: 1 });
  gives('x = x.fromNumberString(), x * 2', 6, { x: '3' });
  gives('x ?: 0, x = null, x', undefined, { x: 1 });
  gives('number x = x + 1, x', 2, { x: 1 });
  gives('number a = 1, {number a = 2, a = a + 1}, a', 1);
  gives('number a = 1, {a = 2, b = 3}, a + b', 5);
  gives('number? a, false $ a = 1 : 0, a ?: 5', 5, { a: 9 });
  gives("?? a = 1, a = 'x', best = null, best = 2, [a, best]", ['x', 2]);
  gives('number sum = 1, max = 2, sum(sum, max(max, 0))', 3);
  gives('length * first', 6, { length: 2, first: 3 });
  fails('false $ t = 1 : 0, t + 1', 'Expected number, but `t` is void');
});

describe('loops', () => {
  gives('i = 0, total = 0, i < 5 @ {i = i + 1, total = total + i}, total', 15);
  gives('i = 0, i < 3 @ i = i + 1', 3);
  gives('false @ 1', undefined);
  gives('i = 0, n = 0, {i = i + 1, j = 0, i <= 3} @ {j < 2 @ {j = j + 1, n = n + 1}}, n', 6);
  gives('a = 1, a<10@(a=a+1)<20@a=a+1', 11);
  gives('a = 1, (a<10@(a=a+1)<20)@a=a+1', 11);
  gives('a = 1, a<10@((a=a+1)<20@a=a+1)', 19);
  gives('false @ true @ true @ 1', undefined);
  gives('i = 0, fs = [], i < 2 @ {number k = i, fs = fs +> [-> k], i = i + 1}, [fs[0](), fs[1]()]', [0, 1]);
});

describe('subroutines', () => {
  gives('(-> 1)() + (number(number a, number? b,) -> a + b ?: 10)(1)', 12);
  gives('function fact = number(number n) -> n < 2 $ 1 : n * fact(n - 1), fact(5)', 120);
  gives('fib = number(number n) -> n < 2 $ n : {a = fib(n - 1), b = fib(n - 2), a + b}, fib(10)', 55);
  gives(
    'function odd, even = boolean(number n) -> n == 0 | odd(n - 1), odd = boolean(number n) -> n != 0 & even(n - 1), odd(7)',
    true,
  );
  gives(
    'adder = function(number a) -> number(number b) -> a + b, one = adder(1), two = adder(2), [one(5), two(5)]',
    [6, 7],
  );
  gives('total = 0, [[1, 2].map(void(number a) -> total = total + a), total]', [[undefined, undefined], 3]);
  gives('n = 0, twice(-> n = n + 1), n', 2, { twice: (f: () => unknown) => [f(), f()] });
  gives('f = max, [f(1, 2), [[1, 2], [3]].map(sum), [3, 9, 4].reduce(min), [true].map(not)]', [
    2,
    [3, 3],
    3,
    [false],
  ]);
  gives("f = -> 1, f = string(string s) -> s, f('a')", 'a');
});

describe('syntax errors', () => {
  refuses('', 'Expected a value, but the formula ends', '');
  refuses('1 + * 2', 'Expected a value', '*');
  refuses('1 2', 'Expected an operator', '2');
  refuses('(1, 2)', 'Expected ")"', ',');
  refuses('1,', 'Expected a value', '');
  refuses('[1 2]', 'Expected "," or "]"', '2');
  refuses('[a: 1, 2]', 'Expected a property name', '2');
  refuses('a $ 1', 'Expected ":"', '');
  refuses("1 + 'abc", "Missing the closing '", "'abc");
  refuses('##abc', 'two hexadecimal digits', '##abc');
  refuses('a ~ b', 'Unknown character', '~');
  refuses('number true = 1', 'Expected a name', 'true');
  refuses('number(a) -> a', 'the type of a parameter', 'a');
  refuses('o.a = 1', 'Expected an operator', '=');
  refuses('number a = 1, string a = ""', 'already declared', 'a');
  refuses('PI = 3', 'is a constant', 'PI');
});
