import { decode } from 'fast-png';
import { afterAll, expect, test, vi } from 'vitest';
import { exportPage } from '../../src/cli/web-page';
import { readNotebook } from '../../src/formats/notebook/read';
import { library } from '../../src/library';
import { lessonNotebook, lessons } from '../../src/ui/shell/lessons/lesson';
import sample from '../formats/samples/version-2.html?raw';

// The page's modules were loaded with stand-ins for a browser.
afterAll(() => void vi.resetModules());

const KIT = { policy: 'policy', style: ':root{--plot-1:#0000ff}', loader: 'loader()', program: 'program' };

const notebookOf = (...cells) => ({
  title: 'Notes',
  attachments: [],
  cells: cells.map((cell, at) => ({
    id: `c${at}`,
    ...(typeof cell === 'string' ? { kind: 'code', source: cell } : cell),
  })),
});
const exported = (notebook, options = {}) => exportPage(notebook, { library, ...options }, KIT);
const stillOf = ({ html }) => html.slice(html.indexOf('<body>'), html.indexOf('<div id="root">'));
const opened = (html: string) => readNotebook(new TextEncoder().encode(html), 'page.html');

test.each(lessons.map((lesson) => [lesson.title, lesson] as const))(
  '%s is drawn whole without scripts',
  async (_, lesson) => {
    const page = await exported(lessonNotebook(lesson));
    expect(page.warnings).toEqual([]);
    expect(stillOf(page)).not.toMatch(/<script|<template|<link|output-loading|NaN[ ,L"]\d/);
    expect(stillOf(page)).toContain('cell-output');
  },
);

test("users' text stays text, and comes back as it was", async () => {
  const text = '</script></title></style><!--<script><img src=x onerror=alert(1)>';
  const notebook = {
    ...notebookOf(
      { kind: 'text', source: `${text} $\\oops ${text}$ $$\\text{${text}}$$ [a](javascript:alert(1)) ![${text}](<">)` },
      `t = '${text}', plot(1:2); title(t); legend(t); error(t)`,
      { kind: 'matrix', name: 'M', entries: [[`numel('${text}')`]] },
    ),
    title: text,
  };
  const { html } = await exported(notebook);
  expect(html.match(/<script/g)).toHaveLength(3);
  expect(html).not.toMatch(/<img src=x|<!--<|href="javascript/);
  expect(html.match(/<\/(title|style)>/g)).toHaveLength(2);
  expect(opened(html)).toEqual(notebook);
});

test('a file that was read goes into the page, and one that was only written does not', async () => {
  const source = () => new TextEncoder().encode('41,42');
  const findFile = (name: string) => (name === 'in.csv' ? source : undefined);
  const page = await exported(notebookOf("writematrix(readmatrix('in.csv'), 'out.csv')", "readmatrix('out.csv')"), {
    findFile,
  });
  expect(page.files).toEqual(['in.csv']);
  expect(stillOf(await exported(opened(page.html)))).toContain('>42<');
});

test('heavy marks become one picture, with each mark in its place', async () => {
  const pixel = async (code: string, across: number, down: number) => {
    const [, base64] = /href="data:image\/png;base64,([^"]*)"/.exec(stillOf(await exported(notebookOf(code))));
    const { width, height, data } = decode(Buffer.from(base64, 'base64'));
    const at = 4 * (Math.floor(down * height) * width + Math.floor(across * width));
    return [...data.subarray(at, at + 4)];
  };
  const halves = 'imshow([zeros(30); ones(30)])';
  expect([await pixel(halves, 0.5, 0.25), await pixel(halves, 0.5, 0.75)]).toEqual([
    [0, 0, 0, 255],
    [255, 255, 255, 255],
  ]);
  const dots = "scatter(rand(5000, 1) / 2, rand(5000, 1) / 2, 'filled'); axis([0 1 0 1])";
  expect([(await pixel(dots, 0.25, 0.75)).slice(0, 3), await pixel(dots, 0.75, 0.25)]).toEqual([
    [0, 0, 255],
    [0, 0, 0, 0],
  ]);
});

test('a stored page opens whole', async () => {
  const { title, cells, attachments } = opened(sample);
  expect([title, cells.map(({ kind }) => kind)]).toEqual(['Sample', ['text', 'code']]);
  expect([attachments[0].name, await attachments[0].content.text()]).toEqual(['data.csv', '1,2\n']);
});

test('another web page, or half of one, is refused by name', () => {
  expect(() => opened('<!doctype html><p>Hello')).toThrow('page.html is a web page, but holds no Rowspace notebook');
  expect(() => opened(sample.slice(0, sample.indexOf('"cells"')))).toThrow('cut short');
});
