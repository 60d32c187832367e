import { expect, test } from 'vitest';
import { kindTests, strayTestFolders, violations } from '../../src/tooling/layers';

test.each([
  ['core/array/a.ts', "import { x } from '../../language/args';"],
  ['core/array/a.ts', "import type { X } from '../../formats/matrix';"],
  ['core/a.ts', "import { zipSync } from 'fflate';"],
  ['language/a.ts', "export { x } from '../library';"],
  ['library/a.ts', "const later = () => import('../notebook/runner');"],
  ['worker/a.ts', "import { readFileSync } from 'node:fs';"],
  ['ui/outputs/A.tsx', "import { viewOf } from '../../worker/values/view';"],
  ['ui/outputs/A.tsx', "import { type View } from '../../worker/values/view';"],
  ['cli/a.ts', "import '../ui/main';"],
  ['extras/a.ts', ''],
  ['ui/extras/a.ts', ''],
  ['ui/kit/A.tsx', "import { useView } from '../state/view';"],
  ['ui/outputs/A.tsx', "import type { Props } from '../cells/B';"],
  ['ui/cells/A.tsx', "const B = lazy(() => import('../shell/B'));"],
  ['ui/state/storage/a.ts', "import { notebookStore } from '../notebook/writable-store';"],
])('%s may not hold %s', (file, text) => {
  expect(violations(file, text)).toHaveLength(1);
});

test.each([
  ['library/solve/a.ts', "import { lu } from '../../core/linalg/lu';"],
  ['ui/outputs/A.tsx', "import type { View } from '../../worker/values/view';"],
  ['ui/cells/a.ts', "import { parse } from '../../language/syntax/parser';"],
  ['ui/shell/A.tsx', "import { Button } from '../kit/Button';"],
  ['cli/a.ts', "import path from 'node:path';"],
])('%s may hold %s', (file, text) => {
  expect(violations(file, text)).toEqual([]);
});

test('a folder of tests needs a namesake in the source', () => {
  const stray = strayTestFolders(['core/array', 'grid', 'support', 'formats/samples'], ['core/array', 'formats']);
  expect(stray).toEqual(['test/grid mirrors no folder of src/']);
});

test('only its own folder may test for a kind of value by name', () => {
  const found = kindTests({
    'library/money/value.ts': "class Money extends Special {\n  readonly type = 'money';",
    'library/money/sums.ts': 'a instanceof Money',
    'library/arrays/a.ts': 'a instanceof Money',
    'worker/b.ts': "b.type !== 'money'",
    'worker/c.ts': 'new Money()',
  });
  expect(found.map((line) => line.split(' ')[0])).toEqual(['src/library/arrays/a.ts', 'src/worker/b.ts']);
});
