import { UserError } from '../core/user-error';
import { writeIpynb } from '../formats/notebook/ipynb';
import { writeScript } from '../formats/notebook/script';
import { OutFile } from './disk';
import { openAssignment } from './teacher';

/** `rowspace handout`. */
export async function handoutCommand(file: string, options: { out: string }): Promise<void> {
  const isScript = /\.m$/i.test(options.out);
  if (!isScript && !/\.ipynb$/i.test(options.out))
    throw new UserError(`A handout is a .ipynb or .m file, but --out names ${options.out}.`);
  const out = new OutFile(options.out, file);
  const { notebook, notes } = await (await openAssignment(file)).handout();
  const files = notebook.attachments.map(({ name }) => name).join(', ');
  out.write(isScript ? writeScript(notebook) : await writeIpynb(notebook, new Map()));
  for (const note of notes) console.error(`${file}: warning: ${note}`);
  if (isScript && files)
    console.error(`${file}: warning: A script holds no files. Hand out these beside it: ${files}.`);
  console.log(`Wrote ${options.out}${files && !isScript ? `, with ${files} in it` : ''}.`);
}
