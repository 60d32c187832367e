// Generated code must give what the plain path gives, to the bit and errors included.
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { run } from '../support/run';

afterEach(() => vi.unstubAllGlobals());

/** Records the code that is generated from here on. */
function watchGeneration() {
  const bodies = [];
  const watching = new Proxy(Function, {
    construct(original, inputs) {
      bodies.push(inputs.at(-1));
      return new original(...inputs);
    },
  });
  vi.stubGlobal('Function', watching);
  return bodies;
}

/** Whether the program ran to its end. */
async function expectAgreement(source) {
  const [fast, plain] = await Promise.all(
    [true, false].map(async (generatesCode) =>
      (await run(source, {}, { generatesCode })).cells.map(({ outputs, ...report }) => report),
    ),
  );
  // Faster than a deep comparison; the replacer keeps the sign of zero.
  const [a, b] = [fast, plain].map((cells) => JSON.stringify(cells, (_, x) => (Object.is(x, -0) ? '-0' : x)));
  if (a !== b) expect(fast).toEqual(plain);
  return fast.every(({ error, variables }) => !error && !variables.problem);
}

const filled = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((texts) => texts.join(''));
const among = (list) => fc.constantFrom(...list.split(' '));

const { statement } = fc.letrec((tie) => ({
  index: fc.oneof(
    { weight: 12, arbitrary: among('1 2 end mod(k,4)+1 mod(k*k,3)+1') },
    among('k x (k>230)+1 5-k/60 true'),
  ),
  leaf: fc.oneof(
    { weight: 8, arbitrary: among('k k x y t 0 1 2 3 -1 0.5 -0 pi true (k>240)') },
    {
      weight: 3,
      arbitrary: fc.oneof(
        filled(among('v( L( R( s('), tie('index'), ')'),
        filled('A(', tie('index'), ',', tie('index'), ')'),
      ),
    },
    among(
      'Inf 1e308 2147483647 (0/(k-250)) (k-250) f(k) twice(x) sum(sqrt(v-k/200).*-v) numel(v) length(A) length(x) size(A,1) size(A,2) rand P.a',
    ),
  ),
  expression: fc.oneof(
    { maxDepth: 3 },
    tie('leaf'),
    filled('(', tie('expression'), among('+ - * / + - * \\ .* ^ .^ < <= > >= == ~= & | && ||'), tie('expression'), ')'),
    filled(
      among('-( ~( +( abs( floor( round( sqrt( log( sin( sign( isnan( exp( fix( f( twice('),
      tie('expression'),
      ')',
    ),
    filled(among('mod( rem( max( min( atan2( hypot('), tie('expression'), ',', tie('expression'), ')'),
  ),
  target: fc.oneof(
    among('x y t x y P.a'),
    filled(among('v( L( v('), tie('index'), ')'),
    filled('A(', tie('index'), ',', tie('index'), ')'),
  ),
  block: fc.array(tie('statement'), { minLength: 1, maxLength: 3 }).map((lines) => lines.join('\n')),
  statement: fc.oneof(
    { maxDepth: 2 },
    { weight: 5, arbitrary: filled(tie('target'), among('= = = += *='), tie('expression'), ';') },
    filled('if ', tie('expression'), '\n', tie('block'), '\nelse\n', tie('block'), '\nend'),
    filled('for ', among('j x'), '=', among('1:2 2:-1:1 1:mod(k,3) 0:0.5:1 -0:1 [4,5]'), '\n', tie('block'), '\nend'),
    filled(
      'if k == 250, ',
      among(
        'break continue return w=v; B=A; x=[1,2]; x=1i; v(9)=1; A=A(:,:,[1,1]); sin=[4,5]; pi=3; y=true; disp(x); v=L; R=R+1; f=@(u)u-1; f=[7,8];',
      ),
      '\nend',
    ),
    filled('n = 0; while n < 2\nn++;\n', tie('block'), '\nend'),
  ),
}));

const SET_UP = `x = 1; y = -2; t = false; v = [1 2 3 4]; L = [true false true true]; R = 1:4; s = 'abcd'; A = magic(4);
P.a = 2; c = 3; f = @(u) u * u - c;`;
const TWICE = 'function y = twice(x)\n  y = x + x;\nend';

test('a hot loop agrees with the plain path', async () => {
  const generated = watchGeneration();
  let finished = 0;
  await fc.assert(
    fc.asyncProperty(fc.array(statement, { minLength: 1, maxLength: 3 }), async (lines) => {
      // The body starts only once the loop is hot, so that it is generated code that meets each failure.
      const loop = `for k = 1:260\nif k > 215\n${lines.join('\n')}\nend\nend`;
      const cells = [`${SET_UP}\ntry\n${loop}\ncatch problem\ndisp(problem.message)\nend`, `${SET_UP}\n${loop}`, TWICE];
      finished += Number(await expectAgreement(cells.join('\n%%\n')));
    }),
    { seed: 3, numRuns: 300 },
  );
  expect(generated.length).toBeGreaterThan(300);
  expect(finished).toBeGreaterThan(75);
});

const { chain } = fc.letrec((tie) => ({
  chain: fc.oneof(
    { maxDepth: 4 },
    fc.oneof({ weight: 10, arbitrary: among('a b c a b c 2 0 -0.5 Inf') }, among('z L row column wrong missing true')),
    {
      weight: 4,
      arbitrary: filled('(', tie('chain'), among('+ - .* ./ + - .* ./ * / .^ > <= == ~= & |'), tie('chain'), ')'),
    },
    filled('(', tie('chain'), among('.^2 .^3 .^0.5 *3 /4'), ')'),
    filled(among('-( ~( abs( sqrt( exp( sin( log( floor( round( isnan( gamma( factorial('), tie('chain'), ')'),
    filled(among('mod( max( atan2('), tie('chain'), ',', tie('chain'), ')'),
  ),
}));

test('a fused chain of operators agrees with the plain path', async () => {
  const generated = watchGeneration();
  const setUp = `a = randn(71, 31); b = round(a) * 0; b(1:3) = [NaN Inf -Inf]; c = rand(71, 31); z = a * 1i; L = a > 0;
  row = rand(1, 31); column = rand(71, 1); wrong = rand(31, 71);`;
  await fc.assert(
    fc.asyncProperty(fc.array(chain, { minLength: 8, maxLength: 8 }), async (chains) => {
      await expectAgreement(
        [
          setUp,
          ...chains.map((formula) => `c = c / 2; held = {c}; r = c + 1; c = c * 2; r = ${formula}; c = ${formula};`),
        ].join('\n%%\n'),
      );
    }),
    { seed: 4, numRuns: 30 },
  );
  expect(generated.length).toBeGreaterThan(50);
});

const { update } = fc.letrec((tie) => ({
  // Four positions out of six, and now and then a faulty index.
  span: fc.oneof({ weight: 30, arbitrary: among('1:4 2:5 3:end end:-1:3 4:-1:1 [1,3,2,6]') }, among('4:7 0:3 1:2:5')),
  place: among('1 2 end mod(k,6)+1'),
  name: among('A A A B L'),
  column: fc.oneof(
    { maxDepth: 2 },
    filled(tie('name'), '(', tie('span'), ',', tie('place'), ')'),
    filled(tie('name'), '(', tie('place'), ',', tie('span'), ")'"),
    filled('v(', tie('span'), ')'),
    among('u u [k;1;u(2);-0] (u>0) half(u) same(u) g(u)'),
    filled('(', tie('square'), among("* '* .'*"), tie('column'), ')'),
    filled('(', tie('column'), among('+ - .*'), tie('column'), ')'),
    filled(among('sum( max('), tie('square'), ")'"),
  ),
  square: fc.oneof(
    { maxDepth: 3 },
    filled(tie('name'), '(', tie('span'), ',', tie('span'), ')'),
    among('M M N'),
    filled(tie('square'), "'"),
    filled('(', tie('square'), among('+ - .* * >'), tie('square'), ')'),
    filled('(', tie('square'), among('+ .* -'), tie('column'), among(") ')")),
    filled('(', tie('column'), among('* + .*'), tie('column'), "')"),
    filled(among('-( sin( sqrt( 0.5*( half( same( g( reshape4( triu('), tie('square'), ')'),
  ),
  update: fc.oneof(
    filled(among('M N'), '=', tie('square'), ';'),
    filled('u=', tie('column'), ';'),
    filled(tie('name'), '(', tie('span'), ',', tie('span'), ')=', tie('square'), ';'),
    filled('A(', tie('span'), ',', tie('place'), ')=', tie('column'), ';'),
    filled('A(', tie('place'), ',', tie('span'), ')=', tie('column'), ';'),
    filled('v(', tie('span'), ')=', tie('column'), ';'),
    filled(among('kept{end+1}= s.last= G(end+1,:)= w(:,end+1)='), tie('column'), ';'),
    filled(among('G=[G; w=[w,'), tie('column'), among("']; ];")),
    among(
      "B=A; N=M; M(M>0)=k; h=@()M; G(end+1,:)=u'; G=[G;k,1,2,size(G,1)]; u=G(end,:)'; u=sum(G)'; H=G; G(1)=k; z=[z,k]; z=[z,z(1:2)]; y=z;",
    ),
  ),
}));

test('slices, products, growth and recycled arrays agree with the plain path', async () => {
  const setUp = `A = randn(6); B = A + 1; L = A > 0; M = randn(4); N = M'; u = randn(4, 1); v = randn(6, 1); kept = {};
G = randn(20, 4); w = G'; z = rand(1, 70); g = @(x) x / 3 + 1; reshape4 = @(x) reshape(x, 4, 4); h = @() 1;`;
  const functions = 'function y = half(x)\n  t = x + 0; y = t / 2;\nend\nfunction x = same(x)\nend';
  let finished = 0;
  await fc.assert(
    fc.asyncProperty(fc.array(update, { minLength: 2, maxLength: 5 }), async (lines) => {
      const body = lines.map((line) => `try, ${line} catch fault, said = fault.message; end`).join('\n');
      // Every ninth round starts afresh, so that the numbers stay finite.
      const loop = `for k = 1:70\nif mod(k, 9) == 0, A = randn(6); M = randn(4); N = -M; u = M(:, 1); end\n${body}\nend`;
      finished += Number(await expectAgreement(`${setUp}\n${loop}\nheld = [kept{:}]; last = h();\n${functions}`));
    }),
    { seed: 5, numRuns: 100 },
  );
  expect(finished).toBeGreaterThan(80);
});

const { change } = fc.letrec((tie) => ({
  position: fc.oneof({ weight: 12, arbitrary: among('1 2 end mod(k,3)+1') }, among('k-230 (k>230) 1.5')),
  number: fc.oneof(
    { maxDepth: 2 },
    among('x 2 0.5 -0 k/100 pi (k>230)'),
    filled('u(', tie('position'), ')'),
    filled(among('norm( sum('), tie('vector'), ')'),
    filled('dot(', tie('vector'), ',', tie('vector'), ')'),
    filled('(', tie('vector'), "'*", tie('vector'), ')'),
  ),
  vector: fc.oneof(
    { maxDepth: 3 },
    among("u u w r' X(2:4,1) r(1:3)' M(p) u(p) r(p)'"),
    filled('M(:,', tie('position'), ')'),
    filled('X(', tie('position'), ",:)'"),
    filled('[', tie('number'), ';', among('u(1:2) 1;x'), ']'),
    filled('(', tie('vector'), among('+ - .* ./ .^'), tie('vector'), ')'),
    filled('(', tie('vector'), among('* / - .^'), tie('number'), ')'),
    filled('(', tie('matrix'), '*', tie('vector'), ')'),
    filled(among('-( sin( sqrt( f( slope( cross(u, max(w,'), tie('vector'), ')'),
  ),
  matrix: fc.oneof(
    { maxDepth: 2 },
    among("M M' X(1:3,:) [u,w,r'] [r;r;1,x,3]"),
    filled('(', tie('vector'), among('* + .*'), 'r)'),
    filled('(', tie('matrix'), among('* - .*'), tie('matrix'), ')'),
  ),
  change: fc.oneof(
    filled(among('u= w= u+= M(:,2)= X(2,:)= u(p)= u(:)= X(k-229,:)='), tie('vector'), ';'),
    filled(among('M= X(2:4,:)= M*='), tie('matrix'), ';'),
    filled(among('x= u(2)= M(1,:)= x-='), tie('number'), ';'),
    filled('if ', tie('number'), '>', tie('number'), ', x = x + 1; end'),
    filled(
      'if k == 235, ',
      among("u=u'; w=3; x=u; M=M>0; u=u*1i; f=@(y)-y; kept={u,M}; w=u; norm=1:9; M=eye(3); u=(1:3)'; r=1:3; global(u)"),
      '\nend',
    ),
  ),
}));

test('small matrices in a hot loop agree with the plain path', async () => {
  const generated = watchGeneration();
  const setUp = `u = rand(3, 1); w = u + 1; r = rand(1, 3); M = rand(3); X = rand(20, 3); p = [3; 1; 2]; x = 1;
f = @(y) [y(2) * x; M(1, :) * y; -y(end)];`;
  const slope = 'function d = slope(y)\n  d = zeros(3, 1); t = y(1) ^ 2; d(1) = t; d(2:3) = y(1:2) / 2;\nend';
  await fc.assert(
    fc.asyncProperty(fc.array(change, { minLength: 1, maxLength: 4 }), async (lines) => {
      const body = lines.join('\n').replaceAll('global(u)', 'global u');
      const loop = `for k = 1:240\nif k > 229\n${body}\nend\nend`;
      await expectAgreement(`${setUp}\ntry\n${loop}\ncatch problem\ndisp(problem.message)\nend\n${slope}`);
    }),
    { seed: 6, numRuns: 300 },
  );
  expect(generated.filter((body) => body.includes('break quick')).length).toBeGreaterThan(200);
});

test.each([
  ['a handle that is replaced', 'f = @(x) x + 1; for k = 1:600, s = s + f(k); if k == 400, f = @(x) -x; end; end'],
  [
    'a handle that becomes an array',
    'f = @(x) x; for k = 1:600, s = s + f(2); if k == 400, eval("f = [5 6];"); end; end',
  ],
  ['each handle that it is given', 'for c = 1:4, s = s + total(@(x) x * c) + total(@sin) + total(@(x) x > c); end'],
  ['a function that turns complex', 'f = @(x) sqrt(400 - x); for k = 1:600, s = s + f(k); end'],
  ['an argument that fails but is not used', 'f = @(x) 1; v = 1:400; for k = 1:600, s = s + f(v(k)); end'],
  ['a function that prints or fails', 'for k = 1:600, s = s + picky(k); end'],
  ['a function that leaves its result unset', 'for k = 1:600, s = s + partly(k); end'],
  [
    'a handle that becomes a number',
    'f = @(x) 2 * x; v = [1 1]; for k = 1:600, s = f(v); if k == 400, f = 3; end; end',
  ],
  ['recursion', 's = fib(15);'],
  ['recursion past the limit', 'for k = 1:600, s = s + depth(k); end'],
  ['a function with a state', 'for k = 1:600, s = s + counter(k); end'],
])('calls on plain numbers agree with the plain path for %s', async (_, code) => {
  const functions = `function s = total(f), s = 0; for k = 1:300, s = s + f(k); end, end
function y = picky(x), y = x; if x == 300, disp(x); elseif x == 400, error('Too large'); elseif x > 350, return; end; y = -y; end
function y = partly(x), if x < 400, y = x; end, end
function r = fib(n), if n < 2, r = n; else, r = fib(n - 1) + fib(n - 2); end, end
function n = depth(k), if k == 1, n = 1; else, n = 1 + depth(k - 1); end, end
function y = counter(x), persistent n; if isempty(n), n = 0; end; n = n + 1; y = n * x; end`;
  const generated = watchGeneration();
  await expectAgreement(`s = 0; try\n${code}\ncatch problem\ndisp(problem.message)\nend\n%%\n${functions}`);
  expect(generated.length).toBeGreaterThan(0);
});

test("none of the user's text enters generated code", async () => {
  const generated = watchGeneration();
  const { cells } = await run(`marked = zeros(1, 3000); marked_sum = 0; marked_f = @(marked_x) marked_x + 1;
for marked_k = 1:3000 % marked
  marked(marked_k) = marked_f(numel('marked'));
  marked_sum = marked_sum + marked(marked_k);
end
marked = marked ./ 7 - marked .* marked + marked - marked / 3;`);
  expect(cells[0].variables.marked_sum.re).toEqual([21_000]);
  expect(generated.length).toBeGreaterThanOrEqual(2);
  expect(generated.join('\n')).not.toContain('marked');
});
