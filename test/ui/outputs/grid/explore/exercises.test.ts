import { expect, test } from 'vitest';
import { library } from '../../../../../src/library';
import { beyondExact } from '../../../../../src/notebook/aside';
import { Runner } from '../../../../../src/notebook/runner';
import { exercisesFor } from '../../../../../src/ui/outputs/grid/explore/exercises';
import { freshNames } from '../../../../../src/ui/outputs/grid/explore/source';
import { smallMatrices } from '../../../../../src/worker/values/small-matrices';

/** A runner that has run the code, and the exercises that its A is offered. */
async function offered(source) {
  const runner = new Runner({ library });
  const given = { id: 'given', source };
  await runner.update([given]);
  const [matrix, ...others] = smallMatrices(runner.variablesAbove()).sort(
    (a, b) => Number(b.name === 'A') - Number(a.name === 'A'),
  );
  const exercises = exercisesFor(matrix, others, freshNames([source])).flatMap((entry) => entry.exercises ?? [entry]);
  const { value } = runner.variablesAbove().find(({ name }) => name === 'A');
  async function run({ inDecimals, blank, ...exercise }) {
    const { code } =
      inDecimals && beyondExact(library, inDecimals.name, [value], inDecimals.wanted) ? inDecimals : exercise;
    await runner.update([
      given,
      { id: 'new', source: `${blank ? `${blank.name} = zeros(${blank.rows}, 1);` : ''}${code}` },
    ]);
    return runner.resultOf('new');
  }
  return { exercises, run };
}

test.each([
  'A = [2 1; 1 2]; b = [1; 2]; B = [1 1; 0 1];',
  'A = sym([2 1; 1 2]) / 3; b = sym([1; 2]);',
  'A = [1 0; 1 1; 1 2]; b = [1; 2; 3];',
  'A = [1 2 3 4; 2 4 7 9];',
  'A = [pi exp(1); exp(1) 5]; b = [1; 2]; B = [1 1; 0 1];',
  'A = [1; 2; 2]; b = [1; 0; 3];',
  'A = [3 4];',
  'A = [3; 1]; B = [1 1; 1 -1];',
])('every exercise for %s runs, shows something and changes no variable', async (source) => {
  const { exercises, run } = await offered(source);
  expect(exercises.length).toBeGreaterThan(3);
  for (const exercise of exercises) {
    const { error, outputs, writes } = await run(exercise);
    const changed = ['A', 'b', 'B', 'ans'].filter(
      (name) => writes.has(`variable ${name}`) && name !== exercise.blank?.name,
    );
    const overwritten = changed.filter((name) => name === 'ans' || source.includes(`${name} =`));
    expect.soft([error?.message, outputs.length > 0, overwritten], exercise.code).toEqual([undefined, true, []]);
  }
});

test('eigenvalues with no exact form come in decimals, and a formula for the powers says why there is none', async () => {
  const { exercises, run } = await offered('A = [1 2 3; 2 5 7; 3 7 11];');
  const chosen = (start) => run(exercises.find(({ label }) => label.startsWith(start)));
  const { re } = (await chosen('Eigenvalues')).writes.get('variable D');
  expect(re[0] + re[4] + re[8]).toBeCloseTo(1 + 5 + 11, 10);
  expect((await chosen('A formula')).error.message).toContain('cannot be given exactly');
});

test('only what fits the shape is offered', async () => {
  const labels = (await offered('A = [1 2 3; 4 5 6]; v = [1; 2; 3];')).exercises.map(({ label }) => label);
  expect(labels).toEqual(expect.arrayContaining(['Row reduce', 'Multiply: A v']));
  expect(labels.join()).not.toMatch(/Inverse|Determinant|Eigenvalues|Solve A x = v/);
});

test('an inconsistent tall system is called that, and not fitted', async () => {
  const { exercises, run } = await offered('A = [1 0; 1 1; 1 2]; b = [6; 0; 0];');
  const told = async (label) => (await run(exercises.find((each) => each.label === label))).outputs[0].exhibit.text;
  expect(await told('Solve A x = b')).toMatch(/no solution/);
  expect(await told('Least-squares solution')).toMatch(/least.squares/i);
});
