import { execSync } from 'node:child_process';
import fs from 'node:fs';
import { get } from 'node:http';
import path from 'node:path';
import { expect } from '@playwright/test';
import { test } from './support/command';
import { entries } from './support/notebook';

const manifest = JSON.parse(fs.readFileSync('package.json', 'utf8'));

test('run --json gives each cell its output, warnings, error and variables', async ({ terminal }) => {
  terminal.write('data.csv', '1,2\n');
  terminal.write(
    'a.m',
    "%% first\nr = [1; NaN] + complex(0, [0; -Inf]);\ndisp('hi'); warning('careful')\n%%\n\ny = oops;\n%%\nX = readmatrix('data.csv') > 1; c = {};",
  );
  const { status, stdout } = await terminal.run(['run', 'a.m', '--json']);
  expect(status).toBe(1);
  expect(JSON.parse(stdout).cells).toEqual([
    {
      output: 'hi\n',
      warnings: ['careful'],
      error: null,
      variables: { r: { class: 'double', size: [2, 1], re: [1, 'NaN'], im: [0, '-Inf'] } },
    },
    {
      output: '',
      warnings: [],
      error: { message: expect.stringContaining('oops'), line: expect.any(Number), column: 5 },
      variables: {},
    },
    {
      output: '',
      warnings: [],
      error: null,
      variables: { X: { class: 'logical', size: [1, 2], re: [0, 1] }, c: { class: 'cell', size: [0, 0] } },
    },
  ]);
});

test('run reports each check, and fails if one does', async ({ terminal }) => {
  terminal.write('good.m', "check(1 + 1 == 2, 'Add them.')");
  terminal.write('bad.m', "check(true, 'Fine.')\n%%\ncheck(1 + 1 == 3, 'Count again.')");
  expect((await terminal.run(['run', 'good.m'])).status).toBe(0);
  expect(await terminal.run(['run', 'bad.m'])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('Count again.'),
  });
});

test("run reads and writes only inside the notebook's folder", async ({ terminal }) => {
  terminal.write('marks.csv', '99\n');
  const attempts = [
    "readmatrix('../marks.csv')",
    `readmatrix('${path.join(terminal.folder, 'marks.csv')}')`,
    "readmatrix('up/marks.csv')",
    "exist('up/marks.csv', 'file')",
    "exist('up/absent.csv', 'file')",
    "isfile('up/marks.csv/below')",
    "exist('nowhere/a.csv', 'file')",
    "writematrix(0, '../marks.csv')",
    "writematrix(0, 'up/new.csv')",
  ];
  terminal.write('student/a.m', [...attempts, "writematrix([1 2], 'out.csv')"].join('\n%%\n'));
  fs.symlinkSync(terminal.folder, path.join(terminal.folder, 'student/up'), 'junction');
  fs.symlinkSync(path.join(terminal.folder, 'absent'), path.join(terminal.folder, 'student/nowhere'), 'junction');
  const { cells } = JSON.parse((await terminal.run(['run', 'student/a.m', '--json'])).stdout);
  expect(cells.map(({ error }) => error?.message)).toEqual([
    ...attempts.map(() => expect.stringMatching(/outside the notebook's folder/)),
    undefined,
  ]);
  expect(fs.readdirSync(terminal.folder)).toEqual(['marks.csv', 'student']);
  expect(fs.readFileSync(path.join(terminal.folder, 'marks.csv'), 'utf8')).toBe('99\n');
  expect(fs.readFileSync(path.join(terminal.folder, 'student/out.csv'), 'utf8').trim()).toBe('1,2');
});

test('--timeout ends an endless notebook, and its JSON is still whole', async ({ terminal }) => {
  terminal.write('a.m', 'while true, try, x = 1; catch, end; end\n%%\nwhile true, end');
  const { status, stdout } = await terminal.run(['run', 'a.m', '--json', '--timeout', '4']);
  expect(status).toBe(1);
  expect(JSON.parse(stdout).cells.map(({ error }) => error.message)).toEqual(
    Array(2).fill('The run timed out: the limit is 4 s.'),
  );
});

test('mistakes on the command line get a plain message', async ({ terminal }) => {
  terminal.write('broken.ipynb', '{"cells": [');
  const { port } = new URL(await terminal.serve());
  for (const [args, message] of [
    [['run', 'nowhere.m'], /nowhere\.m: there is no such file/],
    [['run', 'broken.ipynb'], /file is damaged/],
    [['run', 'a.m', '--timeout', 'soon'], /positive number/],
    [['--port', port], new RegExp(`Port ${port} is already in use`)],
  ] as const) {
    const { status, stderr } = await terminal.run([...args]);
    expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
    expect(stderr).not.toMatch(/^\s+at /m);
  }
});

test('the server gives the built app, isolated, on loopback, and no other file', async ({ terminal }) => {
  const { hostname, port } = new URL(await terminal.serve());
  expect(hostname).toBe('127.0.0.1');
  // Unlike fetch, this sends the path as it is written.
  const ask = (target: string) =>
    new Promise((resolve) => get({ hostname, port, path: target }, (response) => resolve(response.resume())));
  expect(await ask('/')).toMatchObject({
    statusCode: 200,
    headers: { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' },
  });
  for (const target of [
    '/../cli/rowspace.js',
    '/%2e%2e/%2e%2e/package.json',
    '/..%2f..%2fpackage.json',
    '/package.json',
    '/%',
    '/%00',
  ]) {
    expect(await ask(target)).toMatchObject({ statusCode: 404 });
  }
});

test('the packed tarball installs elsewhere, runs a notebook and serves the app', async ({ terminal, page }) => {
  // Packing a copy without scripts keeps `prepare` from rebuilding dist/ under the other tests.
  terminal.write('source/package.json', JSON.stringify({ ...manifest, scripts: {} }));
  fs.cpSync('dist', path.join(terminal.folder, 'source/dist'), { recursive: true });
  terminal.write('package.json', '{}');
  const npm = (command: string): string =>
    execSync(`npm ${command} --silent`, { cwd: terminal.folder, encoding: 'utf8' }).trim();
  npm(`install --offline --no-audit ./${npm('pack ./source')}`);
  fs.rmSync(path.join(terminal.folder, 'source'), { recursive: true });

  expect(execSync('npm exec --offline -- rowspace --version', { cwd: terminal.folder, encoding: 'utf8' }).trim()).toBe(
    manifest.version,
  );
  const command = path.join(terminal.folder, 'node_modules/rowspace', manifest.bin.rowspace);
  expect((await terminal.run(['--help'], command)).stdout).toMatch(/run \[options\] <file>/);
  terminal.write('a.m', 'disp(sum(ones(40) * ones(40, 2))(1))');
  expect(await terminal.run(['run', 'a.m'], command)).toMatchObject({ status: 0, stdout: '1600\n' });
  await page.goto(await terminal.serve(command));
  await expect(entries(page, 2)).toHaveText(['1', '2', '3']);
});
