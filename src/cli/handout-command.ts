import { UserError } from '../core/user-error';
import { writeIpynb } from '../formats/notebook/ipynb';
import type { Notebook } from '../formats/notebook/model';
import { writeScript } from '../formats/notebook/script';
import { isWebPage } from '../formats/notebook/web-page';
import { library } from '../library';
import { OutFile } from './disk';
import { pageOf } from './export-command';
import { openAssignment } from './teacher';

async function written(notebook: Notebook, name: string): Promise<string> {
  if (isWebPage(name)) return (await pageOf(notebook, { library })).html;
  return /\.m$/i.test(name) ? writeScript(notebook) : writeIpynb(notebook);
}

/** `rowspace handout`. */
export async function handoutCommand(file: string, options: { out: string }): Promise<void> {
  const isScript = /\.m$/i.test(options.out);
  if (!isScript && !isWebPage(options.out) && !/\.ipynb$/i.test(options.out))
    throw new UserError(`A handout is a .ipynb, .html or .m file, but --out names ${options.out}.`);
  const out = new OutFile(options.out, file);
  const { notebook, notes } = await (await openAssignment(file)).handout();
  const files = notebook.attachments.map(({ name }) => name).join(', ');
  out.write(await written(notebook, options.out));
  for (const note of notes) console.error(`${file}: warning: ${note}`);
  if (isScript && files)
    console.error(`${file}: warning: A script holds no files. Hand out these beside it: ${files}.`);
  console.log(`Wrote ${options.out}${files && !isScript ? `, with ${files} in it` : ''}.`);
}
