import { expect, test } from 'vitest';
import { plainValue } from '../../support/plain';
import { failure, lastCell, run } from '../../support/run';

test.each([
  ['"x = " + 3', ['x = 3']],
  ['["a"; "b"] + [1 2]', ['a1', 'b1', 'a2', 'b2']],
  ['pi + "" + true', ['3.1416true']],
  ['["a" missing] + \'z\'', ['az', null]],
  ['"\\theta ""q"""', ['\\theta "q"']],
  ['"C:\\new\\"', ['C:\\new\\']],
  ['["a" missing "b"] == "a"', [1, 0, 0]],
  ['["a" missing "b"] ~= \'a\'', [0, 1, 1]],
  ['["b" "a"] < ["c"; "a"]', [1, 0, 1, 0]],
  ['[numel("abc"), strlength("a😀c"), isempty(""), ischar("a"), isstring("a")]', [1, 3, 0, 0, 1]],
  [
    '[isequal("a", \'a\'), isequal("1", 1), isequal(string(NaN), string(NaN)), isequaln({string(NaN)}, {string(NaN)})]',
    [1, 0, 0, 1],
  ],
  ['s(3) = "c"; s(1) = \'abc\'; s(2) = "";\ns', ['abc', '', 'c']],
  ['s = ["a" "b" "c"]; s(2) = []; s{1}(2) = \'x\';\n[s s{2}]\'', ['ax', 'c', 'c']],
  ['sort(["b" missing "B" "a"])', ['B', 'a', 'b', null]],
  ['[u, ~, k] = unique(["b" "a" "b"]);\n[u string(k\')]', ['a', 'b', '2', '1', '2']],
  ['[~, k] = ismember(["b" "z"], {\'a\', \'b\'});\nk', [2, 0]],
  ['setdiff(["c" "a" "b"], "b")', ['a', 'c']],
  ['double(["1.5" "x" missing])', [1.5, NaN, NaN]],
  ['upper(strtrim([" a " missing]))', ['A', null]],
  [
    '[contains(["row" missing], "o"), strcmp(["a" "b"], "b"), strcmp("b", ["a" "b"]), strcmpi("A", \'a\')]',
    [1, 0, 0, 1, 0, 1, 1],
  ],
  ['sprintf("%s:%d\\n", "n", 3)', ['n:3\n']],
  ['sprintf(\'%s-%d|\', ["a" "3"])', 'a-3|'],
  ['strjoin(strsplit("a,b", ","), "+")', ['a+b']],
  ['strcat("a ", ["b" "c"])', ['a b', 'a c']],
  ['regexp("x1 y22", "\\d+", "match")', ['1', '22']],
  ['split(["a-b"; "c-d"], "-")', ['a', 'c', 'b', 'd']],
  ['size(split(["a b" "c d" "e f"]))', [1, 3, 2]],
  ['join(["a" "b"; "c" "d"], "-")', ['a-b', 'c-d']],
  [
    '[replace("a+b", ["a" "b"], ["b" "a"]), erase("$1,2", ["$" ","]), strip("0050", "left", "0"), pad("7", 3, "left", "0")]',
    ['b+a', '12', '50', '007'],
  ],
  [
    '[extractBefore(["120/80" "x"], "/"), extractAfter("abc", 1), extractBetween("abcd", 2, 3)]',
    ['120', null, 'bc', 'bc'],
  ],
  ['extractBetween("a(g) b(mm)", "(", ")")', ['g', 'mm']],
  [
    '[insertAfter("a-b-c", "-", " "), insertBefore("ab", 2, "_"), reverse("ab"), append("a", \'b\')]',
    ['a- b- c', 'a_b', 'ba', 'ab'],
  ],
  ['[count("banana", "an"), matches(["y" "Y"], "y"), matches("Y", "y", "IgnoreCase", true)]', [2, 1, 0, 1]],
  ['compose("%s=%.1f", ["a"; "b"], [1; 2])', ['a=1.0', 'b=2.0']],
  ["erase('abc', 'b')", 'ac'],
  ['char(["a" "bc"])', 'ab c'],
  ['[num2str("a") mat2str(["a" "b"]) class(cellstr("a"))]', 'a["a" "b"]cell'],
  ['switch "b", case {"a", \'b\'}, k = 1; otherwise, k = 2; end\nk', [1]],
  ['k = ""; for s = ["a" "b"], k = k + s; end\nk', ['ab']],
  [
    's = struct("a", "x"); s.("b") = 2; c = num2cell(["p" "q"]);\n[s.a, c{2}, string(isfield(s, "b"))]',
    ['x', 'q', 'true'],
  ],
  ['arrayfun(@(s) s + "!", ["a" "b"])', ['a!', 'b!']],
])('%s', async (code, expected) => {
  expect(await plainValue(code)).toEqual(expected);
});

test('a string serves wherever a function takes text', async () => {
  const code = `A = [4 1; 1 3]; writematrix(A, "a.csv"); save("a.mat", "A"); S = load("a.mat");
    plot(1:2, "r--", "LineWidth", 2); title("t"); legend(["one"]); xticklabels(["a" "b"]);
    try, error("my:id", "n = %d", 3); catch failure, end
    [sum(readmatrix("a.csv"), "all"), norm(S.A, "inf"), full(sum(sparse(A), "all")), chol(A, "lower")(1, 2), feval("abs", -1), ...
     double(sym("1/4")), sort([1 2], "descend"), isa(1, "double"), failure.message == "n = 3", cellfun("isempty", {1})]`;
  expect(await plainValue(code.replace('...\n', ''))).toEqual([9, 5, 9, 0, 1, 0.25, 2, 1, 1, 1, 0]);
});

test.each(['"3" * 2', '"3" - 1', 'sum("12")', 'sqrt("4")', 'det("4")', 'max(["1" "2"] .* 2)', '1:"3"', '"3" == 3'])(
  '%s does not work on character codes',
  async (code) => expect(await failure(`quotes string\n${code}`)).toMatch(/string|text/),
);

test('quotes flows down the notebook, and the warning for + offers it', async () => {
  const { cells } = await run('a = "x" + 1;\n%%\nquotes string\n%%\nb = "x" + 1;\n%%\nquotes char\nc = ["a\\n", "b"];');
  expect(cells[0].warnings[0]).toContain('quotes string');
  expect(cells[2]).toMatchObject({ warnings: [], variables: { b: { class: 'string', size: [1, 1], text: ['x1'] } } });
  expect(cells[3].variables.c).toMatchObject({ class: 'char', size: [1, 3] });
});

test.each([
  ['ismember(T.a, ["x", "y"]);', true],
  ['wanted = ["x" "y"]; contains(T.a, wanted);', true],
  ['categorical(["x", "y"]);', true],
  ['sortrows(T, ["a", "b"]);', true],
  ['T(:, ["a", "b"]);', true],
  ['strcmp(["x", "y"], "xy");', false],
  ['sprintf(["%s and " "more"], T.a(1));', false],
  ['quotes string\nismember(T.a, ["x", "y"]);', false],
])('a list that double quotes run together is pointed out: %s', async (code, said) => {
  const [{ warnings, error }] = (await run(`a = string({'x'; 'y'}); b = [1; 2]; T = table(a, b);\n${code}`)).cells;
  expect(`${warnings} ${error?.message}`.includes('quotes string')).toBe(said);
});

test('strings print in quotes, and disp prints one bare', async () => {
  const { output } = await lastCell('quotes string\ns = "a b"\ndisp(s)\nv = [s missing]\nc = {s}');
  expect(output).toBe('s = "a b"\na b\nv =\n\n  1×2 string array\n\n   "a b"   <missing>\n\nc =\n\n   {"a b"}\n\n');
});
