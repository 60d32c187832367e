import { describe, expect, test } from 'vitest';
import { readScript } from '../../src/formats/notebook/script';
import { refuses } from '../support/claims';
import { evaluate, failure, lastCell, run } from '../support/run';

const entries = async (code) => (await evaluate(code)).re;

const COUNTER = `function [next, peek] = counter(n)
  next = @step; peek = @() now_at;
  function y = step(), n = n + 1; y = n; end
  function y = now_at(), y = n; end
end\n`;

describe('nested functions', () => {
  test("read and change their parent's variables, but keep their own parameters", async () => {
    const code = `function [total, x] = outer()
      total = 0; x = 'kept';
      for k = 1:300, add(k); end
      twice;
      function add(x), total = total + x; end
      function twice, add(total); end
    end\n[t, x] = outer(); [t, numel(x)]`;
    expect(await entries(code)).toEqual([300 * 301, 4]);
  });

  test('a variable that the parent never mentions is local to each call', async () => {
    const code = `function y = outer(n)
      y = fact(n);
      function f = fact(k), own = k; f = 1; if k > 1, f = fact(k - 1); end; f = f * own; end
    end\nouter(5)`;
    expect(await entries(code)).toEqual([120]);
  });

  test('nest to any depth, hide library functions, and serve solvers and eval', async () => {
    const code = `function y = outer(a)
      y = [middle(), fzero(@sum, [0 9]), eval('sum(0)')];
      function y = middle(), b = 10; y = inner(); function y = inner(), y = a + b; end, end
      function y = sum(x), y = x - a; end
    end\nouter(2)`;
    expect(await entries(code)).toEqual([12, 2, -2]);
  });

  test('each call of the parent has its own variables, which flow down the notebook', async () => {
    const code = `${COUNTER}[a, peek] = counter(0); b = counter(10); a();\n%%\na(); b();\n%%\n[a(), b(), peek()]`;
    expect(await entries(code)).toEqual([3, 12, 3]);
  });

  test('a cell that fails leaves them as they were', async () => {
    const { cells } = await run(`${COUNTER}a = counter(0);\n%%\nx = a(); oops\n%%\ny = a();`);
    expect(cells[2].variables.y.re).toEqual([1]);
  });

  refuses([[`${COUNTER}step()`, /step/]]);
});

const SOLVE = `function y = f(x, k, options)
  arguments
    x (1, :) double {mustBePositive}
    k (1, 1) {mustBeInteger, mustBeLessThan(k, 10)} = numel(x)
    options.Scale (1, 1) double = 1
    options.Method {mustBeMember(options.Method, {'lu', 'qr'})} = 'lu'
  end
  y = [options.Scale * k * x, options.Method(1) == 'q', nargin];
end\n`;

describe('arguments blocks', () => {
  test.each([
    ['f([1 2])', [2, 4, 0, 1]],
    ['f([1; 2], 3)', [3, 6, 0, 2]],
    ["f(true, 'Scale', 5)", [5, 0, 1]],
    ["f(1, 2, Method='qr', sc=3)", [6, 1, 2]],
  ])('%s', async (call, expected) => expect(await entries(SOLVE + call)).toEqual(expected));

  refuses([
    [`${SOLVE}f(-1)`, /f cannot take this x: x must be positive, but it is -1/],
    [`${SOLVE}f(1, 12)`, /k must be less than 10/],
    [`${SOLVE}f(eye(2))`, /needs x to be 1×: in size/],
    [`${SOLVE}f({1})`, /needs x to be of class double/],
    [`${SOLVE}f(1, 2, 'Method', 'svd')`, /must be among/],
    [`${SOLVE}f(1, 2, 'Size', 1)`, /no option 'Size'.\nChoose from 'Scale', 'Method'/],
    [`${SOLVE}f()`, /needs its argument x/],
    ['function f(x)\narguments\ny double\nend\nend', /no parameter named y/],
    ['function y = f()\narguments (Output)\ny {mustBeFinite}\nend\ny = Inf;\nend\nf()', /y must be finite/],
  ]);

  test('repeating arguments arrive in cells', async () => {
    const code = 'function r = f(x, y)\narguments (Repeating)\nx double\ny double\nend\nr = [x{:} y{:}];\nend\n';
    expect(await entries(`${code}f(1, 2, 3, 4)`)).toEqual([1, 3, 2, 4]);
  });

  test('arguments is still a name for a variable', async () => {
    expect(await entries('function y = f(x)\narguments = x;\ny = arguments;\nend\nf(2)')).toEqual([2]);
  });
});

test('a default value may use earlier parameters, and does not count in nargin', async () => {
  const code = 'function y = f(a, b = 2 * a), y = [b nargin]; end\n[f(1), f(1, 5)]';
  expect(await entries(code)).toEqual([2, 1, 5, 2]);
});

test('an assignment as a whole condition warns', async () => {
  expect((await lastCell('x = 1; if (x = 2), end')).warnings).toEqual([expect.stringContaining('==')]);
});

test.each([
  ['for k = 1:2\n%% step\nx(end) = k;\nend', 1],
  ['function f()\n%% part\nend\n%%\nf', 2],
  ['A = [1\n%% row\n2];', 1],
  ['%{\n%% old\n%}\nx = 1;', 1],
  ["disp('for') % if\ns.if = 1;\n%%\nx = 1;\n%%\nif x, end", 3],
  ['for k = 1:2\n%%\nx = 1;', 2],
])('%j has %i code cells', (source, count) => {
  expect(readScript(source, '').cells.filter(({ kind }) => kind === 'code')).toHaveLength(count);
});

describe('code in text', () => {
  test('a failure points to the call and quotes the text', async () => {
    const { cells } = await run("x = 1;\neval('y = nothing + 1')");
    expect(cells[0].error).toMatchObject({
      line: 2,
      message: expect.stringContaining('In the text "y = nothing + 1"'),
    });
  });

  test.each(["oops; eval('x = 2;')", "name = 'x'; eval([name ' = 2;']); oops"])(
    'readers wait for what %s would have set',
    async (code) =>
      expect((await run(`x = 1;\n%%\n${code}\n%%\nx`)).cells[2].error.message).toMatch(/waits for cell 2/),
  );

  test('it sees nothing below, and nothing of JavaScript', async () => {
    expect(await failure("eval('later')\n%%\nlater = 1;")).toMatch(/no variable or function named later/);
    for (const code of ['globalThis', 'process.exit(1)', 'constructor(1)'])
      expect(await failure(`eval('${code}')`)).toMatch(/no variable or function/);
  });

  refuses([
    ["s = 'eval(s)'; eval(s)", /recursion goes too deep/],
    ["x = eval('y = 1')", /not one expression/],
    ["a = 2; f = str2func('@(x) a * x'); f(1)", /named a/],
    ["sort([1 2], 'x')", /no option 'x'/],
  ]);
});
