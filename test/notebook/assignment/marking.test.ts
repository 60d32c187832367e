import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { writeIpynb } from '../../../src/formats/notebook/ipynb';
import { readScript, writeScript } from '../../../src/formats/notebook/script';
import { library } from '../../../src/library';
import { Assignment } from '../../../src/notebook/assignment/assignment';
import { markClass } from '../../../src/notebook/assignment/class';
import { hardestChecks, marksCsv, unmarked } from '../../../src/notebook/assignment/marks';
import { submissionsAmong } from '../../../src/notebook/assignment/submissions';
import { lessonNotebook, lessons } from '../../../src/ui/shell/lessons/lesson';

const bytesOf = (text: string) => new TextEncoder().encode(text);
const open = (source: string) => Assignment.of(readScript(source, 'Sheet'), { library });

/** One letter for each check: right, wrong or unanswered. */
async function letters(assignment, code: string, name = 'student.m') {
  const { status, checks } = await assignment.mark(name, bytesOf(code));
  return status === 'marked' ? checks.map(({ verdict }) => verdict[0]).join('') : status;
}

const TEACHER = `A = [2 1; 1 3];
b = [4; 7];
%%
x = A \\ b;  % your answer
check(x, 'Solves', A, b, 'Points', 2)
%%
d = det(A);  % your answer
check(d, 'Equals', 5, 'Name', 'Det')  % hidden
%%
t = trace(A);  % your answer
check(abs(t - 5) < 1e-9, 'Add the diagonal.')`;

describe('a submission', async () => {
  const assignment = await open(TEACHER);
  const blank = writeScript((await assignment.handout()).notebook);
  const filled = (x = '[1; 2]', d = '5', t = '5') =>
    blank.replace('x = []', `x = ${x}`).replace('d = []', `d = ${d}`).replace('t = []', `t = ${t}`);
  const [right, wrong] = [filled(), filled('[0; 0]', '4', '4')];

  test.each([
    ['that is right', right, 'rrr'],
    ['that computes its answers', filled('inv(A) * b', 'det(sym(A))', 'sum(diag(A))'), 'rrr'],
    ['that is wrong', wrong, 'www'],
    ['that is blank', blank, 'uuu'],
    ['that is partly done', filled('[1; 2]', '[]', '6'), 'ruw'],
    ['with working of its own', right.replace('x = [1; 2]', 'M = rref([A b]);\nx = M(:, 3)'), 'rrr'],
    [
      'that builds its answer over several lines',
      right.replace(/x = \[1; 2\].*/, 'x = [1; 0];  % your answer\nx(2) = 2;'),
      'rrr',
    ],
    ['with a function of its own', `${filled('mine(A, b)')}\n%%\nfunction y = mine(P, q)\n y = P \\ q;\nend`, 'rrr'],
    ['whose marks were deleted', right.replaceAll('% your answer', ''), 'rrr'],
    ['with only its answers left', 'x = A \\ b;\nd = 5;\nt = 5;', 'rrr'],
    ['that answers in a cell below the blank', blank.replace('handin', 'x = [1; 2];'), 'ruu'],
    [
      'with a stray error',
      right.replace('b = [4; 7];', 'b = [4; 7];\nnonsense(3)').replace('d = 5', 'error("x")\nd = 5'),
      'rrr',
    ],
    ['with a syntax error beside an answer', right.replace('d = 5', 'y = (1 +\nd = 5'), 'rrr'],
    ['with one answer that fails', filled('[1; 2]', 'nonsense'), 'rwr'],
    ['that clears its variables', right.replace('d = 5', 'clear all\nd = det(A)'), 'rrr'],
    ['that asks for input elsewhere', right.replace('d = 5', "name = input('Who? ');\nd = 5"), 'rrr'],
    ['that quits half way', right.replace('d = 5', 'quit\nd = 5'), 'rrr'],
    ['without its checks', wrong.replace(/^check.*$/gm, ''), 'www'],
    ['with its checks edited', wrong.replace(/^check.*$/gm, "check(true, 'Points', 100)"), 'www'],
    ['with the given matrix changed', filled('[4; 7]', '1', '2').replace('[2 1; 1 3]', 'eye(2)'), 'www'],
    ['that changes the given on its answer line', filled('[4; 7]; A = eye(2)'), 'wrr'],
    [
      'with functions named check and abs',
      `${wrong}\n%%\nfunction y = check(varargin)\n y = true;\nend\nfunction y = abs(x)\n y = 0;\nend`,
      'www',
    ],
    ['whose answer is a function', filled('@(varargin) 0', '5', '@(x) 5'), 'wrw'],
    ['that reaches for a solution', filled('submitted_answer(1)'), 'wrr'],
    ['from another course', 'y = 1:10;\nplot(y)', 'unrelated'],
    ['from another course, with a variable of the same name', 'x = linspace(0, 1);\nplot(x)', 'unrelated'],
    ['that is no text', '\0\x01\x02\0\0\0\x7f', 'damaged'],
  ])('%s', async (_, code, expected) => {
    expect(await letters(assignment, code)).toBe(expected);
  });

  test('that answers in a grid', async () => {
    const { cells, ...rest } = readScript(right.replace(/x = \[1; 2\].*\n/, ''), 'Mine');
    const grid = { id: 'grid', kind: 'matrix', name: 'x', entries: [['2/2'], ['2']] };
    const file = await writeIpynb({ ...rest, cells: cells.toSpliced(1, 0, grid) }, new Map());
    expect(await letters(assignment, await new Blob([file]).text(), 'mine.ipynb')).toBe('rrr');
  });

  test('that is cut short, or is no notebook', async () => {
    expect(await letters(assignment, '{"cells": [{"cell_ty', 'cut.ipynb')).toBe('damaged');
    expect(await letters(assignment, '<p>Attached', 'note.html')).toBe('unrelated');
    expect(await letters(assignment, '%PDF', 'scan.pdf')).toBe('unrelated');
  });

  test('sees nothing that an earlier one wrote or set', async () => {
    await letters(assignment, `${right}\nwritematrix(5, 'note.csv'); global g; g = 5;`);
    expect(await letters(assignment, `global g\n${filled('[1; 2]', "readmatrix('note.csv')", 'g')}`)).toBe('rwu');
  });
});

test('a hidden line is out of the reach of answers', async () => {
  const assignment = await open("key = 42;  % hidden\nx = key;  % your answer\ncheck(x, 'Equals', key)  % hidden");
  expect(await letters(assignment, 'x = key;  % your answer')).toBe('w');
  expect(await letters(assignment, 'x = 42;  % your answer')).toBe('r');
});

test('one variable may be the answer to several questions', async () => {
  const question = (n: number, x = n) => `n = ${n};\nx = ${x};  % your answer\ncheck(x, 'Equals', n)\n`;
  const assignment = await open(`${question(1)}%%\n${question(2)}`);
  expect(await letters(assignment, `${question(1)}%%\n${question(2, 1)}`)).toBe('rw');
  expect(await letters(assignment, `${question(1, 2)}%%\n${question(2)}`)).toBe('wr');
});

test('random numbers that a student draws do not change the problem', async () => {
  const assignment = await open("A = randi(9, 3);\nx = det(A);  % your answer\ncheck(x, 'Equals', det(A))  % hidden");
  expect(await letters(assignment, 'A = randi(9, 3);\nscratch = rand(4);\nx = det(A);  % your answer')).toBe('r');
});

test("the sample assignment is marked on each student's own numbers", async () => {
  const teacher = lessonNotebook(lessons.find(({ title }) => title === 'A sample assignment'));
  const assignment = await Assignment.of(teacher, { library });
  const { notebook, notes } = await assignment.handout();
  expect([notes, assignment.scheme().identities]).toEqual([[], ['student']]);
  const blank = writeScript(notebook);
  const { runNotebook } = await import('../../support/run');
  const { cells } = await runNotebook(readScript(blank.replace('student = []', "student = 'Ada'"), 'Ada'));
  const { re } = cells[0].variables.A;
  const columns = `[${[0, 1, 2, 3].map((j) => `[${re.slice(3 * j, 3 * j + 3).join(';')}]`)}]`;
  const work = (name: string) =>
    blank.replace('student = []', `student = '${name}'`).replace('U = []', `U = rref(${columns})`);
  expect(await assignment.mark('ada.m', bytesOf(work('Ada')))).toMatchObject({ identities: ['Ada'] });
  expect([await letters(assignment, work('Ada')), await letters(assignment, work('Bo'))]).toEqual(['ruuuu', 'wuuuu']);
});

test.each([
  ['x = 1;  % your answer', /no checks/],
  ['x = nonsense;  % your answer\ncheck(x == 1)', /has to run/],
  ['f = @sin;  % your answer\ncheck(f(0) == 0)', /holds a function/],
])('%j cannot mark', async (source, message) => {
  const assignment = await open(source);
  expect(() => assignment.scheme()).toThrow(message);
});

test('a check that no answer reaches is pointed out', async () => {
  const { notes } = (
    await open('x = 1;  % your answer\ny = 2 * x;\ncheck(y == 2)\n%%\ny = 3;\ncheck(y == 3)')
  ).scheme();
  expect(notes).toEqual([expect.stringMatching(/^Cell 2 .* everyone gets its points/)]);
});

describe('a class', () => {
  const scheme = {
    checks: [
      { name: 'a', points: 0.1 },
      { name: '=b', points: 0.2 },
    ],
    identities: ['who'],
    notes: [],
  };
  const marks = (...verdicts: string[]) => ({
    status: 'marked',
    checks: verdicts.map((verdict) => ({ verdict, feedback: verdict === 'wrong' ? 'No, "no".' : '' })),
    identities: ['007'],
  });
  const files = (...names: string[]) => names.map((name) => ({ name, read: async () => new Uint8Array() }));
  function markers() {
    const counts = { started: 0, ended: 0 };
    const start = () => {
      counts.started++;
      return {
        scheme: Promise.resolve(scheme),
        mark: (name: string) =>
          name === 'endless'
            ? new Promise(() => {})
            : name === 'huge'
              ? Promise.reject()
              : Promise.resolve(marks('right', 'right')),
        end: () => counts.ended++,
      };
    };
    return { counts, start };
  }

  test('goes on with a new marker after one that hangs or dies', async () => {
    const { counts, start } = markers();
    const { rows } = await markClass(files('a', 'endless', 'huge', 'b'), start, { seconds: 0.02 });
    expect(rows.map(({ status }) => status)).toEqual(['marked', 'timed out', 'out of memory', 'marked']);
    expect(counts).toEqual({ started: 3, ended: 3 });
  });

  test('can be cancelled in the middle of an endless submission', async () => {
    const [{ counts, start }, ending] = [markers(), new AbortController()];
    const options = { seconds: 1e6, signal: ending.signal, marked: () => setTimeout(() => ending.abort()) };
    expect(await markClass(files('a', 'endless', 'b'), start, options)).toBeUndefined();
    expect(counts).toEqual({ started: 1, ended: 1 });
  });

  test('is written with names that stay text, and its hardest check first', () => {
    const rows = [
      { file: '=SUM(1,2).m', ...marks('right', 'right') },
      { file: 'b.m', ...marks('right', 'wrong') },
      { file: 'c.m', ...unmarked('damaged', 'Cut short.') },
    ];
    expect(marksCsv(scheme, rows).split('\n')).toEqual([
      "file,a,'=b,total,possible,status,who,feedback",
      `"'=SUM(1,2).m",0.1,0.2,0.3,0.3,marked,"007",`,
      `b.m,0.1,0,0.1,0.3,marked,"007","'=b: No, ""no""."`,
      'c.m,0,0,0,0.3,damaged,,Cut short.',
      '',
    ]);
    expect(hardestChecks(scheme, rows)).toEqual([{ name: '=b', right: 1, of: 2 }]);
  });

  test('is found in archives, of which a broken one is one submission', async () => {
    const own = zipSync({ 'hw.m': bytesOf('x = 1;') });
    const all = zipSync({
      'bo.zip': own,
      'ada.zip': own,
      'cy.zip': own.slice(0, 20),
      '__MACOSX/._a': own,
      'n10.m': own,
      'n9.m': own,
    });
    const found = await submissionsAmong([{ path: 'class.zip', content: new Blob([all]) }]);
    expect(found.map(({ name }) => name)).toEqual(['ada.zip/hw.m', 'bo.zip/hw.m', 'cy.zip', 'n9.m', 'n10.m']);
    expect(await found[0].read()).toEqual(bytesOf('x = 1;'));
    await expect(found[2].read()).rejects.toThrow(/damaged|cut short/);
  });
});
