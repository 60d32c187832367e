import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { kindTests, strayTestFolders, violations } from './layers';

const below = (root: string): string[] =>
  readdirSync(root, { recursive: true, encoding: 'utf8' }).map((name) => name.replaceAll(path.sep, '/'));
const foldersOf = (root: string): string[] => below(root).filter((name) => statSync(`${root}/${name}`).isDirectory());

const files = below('src').filter((file) => /\.tsx?$/.test(file));
const sources = Object.fromEntries(files.map((file) => [file, readFileSync(`src/${file}`, 'utf8')]));
const found = [
  ...files.flatMap((file) => violations(file, sources[file])),
  ...kindTests(sources),
  ...strayTestFolders(foldersOf('test'), foldersOf('src')),
];
console.log(found.join('\n') || `The imports of ${files.length} files point the right way.`);
process.exitCode = found.length > 0 ? 1 : 0;
