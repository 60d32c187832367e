// A lesson is one Markdown file in content/. docs/teaching.md describes the form.
import { type Cell, type Notebook, newId } from '../../../formats/notebook/model';
import { withId } from '../../../notebook/document';

export interface Lesson {
  readonly title: string;
  readonly summary: string;
  /** SVG path data for its card, on a canvas of 160 by 90. */
  readonly picture: { readonly guides: string; readonly shade: string; readonly lines: string; readonly dots: string };
  readonly body: string;
}

const HEADER = /^---\n([\s\S]*?)\n---\n/;
const BLOCK = /^```(matlab|solution|file \S+)\n([\s\S]*?)\n```$/m;
const ANSWER_LINE = /^.*% your answer$/m;

function readLesson(source: string): Lesson {
  const header = HEADER.exec(source)?.[1] ?? '';
  const field = (name: string): string => new RegExp(`^${name}: (.*)$`, 'm').exec(header)?.[1] ?? '';
  return {
    title: field('title'),
    summary: field('summary'),
    picture: { guides: field('guides'), shade: field('shade'), lines: field('lines'), dots: field('dots') },
    body: source.replace(HEADER, ''),
  };
}

const files = import.meta.glob<string>('./content/*.md', { eager: true, query: '?raw', import: 'default' });

/** In the order of their file names. */
export const lessons: readonly Lesson[] = Object.keys(files)
  .sort()
  .map((path) => readLesson(files[path]));

/** With `solved`, each exercise has its solution in place of the line that the student is to change. */
export function lessonNotebook({ title, body }: Lesson, solved = false): Notebook {
  const cells: Cell[] = [];
  const attachments: Notebook['attachments'][number][] = [];
  const parts = `# ${title}\n${body}`.split(BLOCK);
  for (let k = 0; k < parts.length; k += 3) {
    const [prose, label, content] = [parts[k].trim(), parts[k + 1], parts[k + 2]];
    if (prose) cells.push(withId({ kind: 'text', source: prose }));
    if (label === 'matlab') cells.push(withId({ kind: 'code', source: content }));
    if (label?.startsWith('file '))
      attachments.push({ id: newId(), name: label.slice(5), content: new Blob([`${content}\n`]) });
    const exercise = cells.at(-1);
    if (label === 'solution' && solved && exercise?.kind === 'code') {
      cells[cells.length - 1] = { ...exercise, source: exercise.source.replace(ANSWER_LINE, () => content) };
    }
  }
  return { title, cells, attachments };
}
