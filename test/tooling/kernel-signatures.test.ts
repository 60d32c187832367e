import { expect, test } from 'vitest';
import { kernels } from '../../src/core/kernels/module';
import { kernelSignatures } from '../../src/tooling/kernel-signatures';

const files = import.meta.glob('../../src/core/kernels/assembly/*.ts', {
  eager: true,
  query: '?raw',
  import: 'default',
});
const sources = Object.fromEntries(Object.entries(files).map(([path, text]) => [path.replace(/.*\//, ''), text]));

test('the declarations are those of the source; npm run generate rewrites them', async () => {
  await expect(kernelSignatures(sources)).toMatchFileSnapshot('../../src/core/kernels/signatures.ts');
});

test('each declared kernel is in the compiled module, with as many parameters', () => {
  const declared = Array.from(kernelSignatures(sources).matchAll(/^ {2}(\w+)\((.*)\)/gm), ([, name, list]) => [
    name,
    list.split(':').length - 1,
  ]);
  const compiled = Object.entries(kernels()).flatMap(([name, f]) => (f instanceof Function ? [[name, f.length]] : []));
  expect(Object.fromEntries(declared)).toEqual(Object.fromEntries(compiled));
});

test('a kernel that takes a vector is refused', () => {
  expect(() => kernelSignatures({ 'a.ts': 'export function f(x: v128): void {}' })).toThrow('kernel f has a parameter');
});
