// Paths as text, with forward slashes on every system. Nothing here looks at a disk.

const START = /^(?:[A-Za-z]:)?\//;

export function isAbsolute(path: string): boolean {
  return START.test(path.replaceAll('\\', '/'));
}

/** Without `.`, doubled or final slashes, and with `..` only at the start. The folder itself is ''. */
export function normalPath(path: string): string {
  const slashed = path.replaceAll('\\', '/');
  const start = START.exec(slashed)?.[0] ?? '';
  const parts: string[] = [];
  for (const part of slashed.slice(start.length).split('/')) {
    if (part === '' || part === '.') continue;
    if (part !== '..') parts.push(part);
    else if (parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (!start) parts.push(part);
  }
  return start + parts.join('/');
}

/** Where `name` leads from `folder`. */
export function pathFrom(folder: string, name: string): string {
  return normalPath(folder === '' || isAbsolute(name) ? name : `${folder}/${name}`);
}

export function folderOf(path: string): string {
  return normalPath(path.slice(0, path.lastIndexOf('/') + 1));
}

export function fileNameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** The file's name without its folder and extension. */
export function stemOf(path: string): string {
  return fileNameOf(path).replace(/\.[^.]*$/, '');
}

/** The way from `folder` to `path`. Both are normal, and start from the same place. */
export function relativePath(folder: string, path: string): string {
  const [from, to] = [folder, path].map((whole) => whole.split('/').filter(Boolean));
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return [...from.slice(shared).map(() => '..'), ...to.slice(shared)].join('/');
}

/** Whether the absolute `path` is `folder` or lies somewhere in it. */
export function isWithin(folder: string, path: string): boolean {
  return path === folder || path.startsWith(folder.endsWith('/') ? folder : `${folder}/`);
}

/** Whether a path leads through what a system or a tool keeps for itself, such as .git or .DS_Store. */
export function isHidden(path: string): boolean {
  return /(^|\/)(\.[^/]+|__MACOSX|node_modules)(\/|$)/.test(path);
}
