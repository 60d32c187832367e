import { UserError } from '../../core/user-error';
import { readMlx } from '../live/mlx';
import { isPlainLiveScript, readPlainLiveScript } from '../live/plain-text';
import { fileNameOf, stemOf } from '../paths';
import { decodeText } from '../text/decode';
import { readIpynb } from './ipynb';
import type { Notebook } from './model';
import { readScript } from './script';
import { isWebPage, readWebPage } from './web-page';

/** Opens a file of any kind that can be a notebook. Its extension tells which. */
export function readNotebook(bytes: Uint8Array, path: string): Notebook {
  const title = stemOf(path);
  if (/\.ipynb$/i.test(path)) return readIpynb(bytes, title);
  if (/\.mlx$/i.test(path)) return readMlx(bytes, fileNameOf(path), title);
  if (isWebPage(path)) return readWebPage(bytes, fileNameOf(path));
  if (!/\.m$/i.test(path)) throw new UserError(`Cannot open ${path}: it is not a .m, .mlx or .ipynb file.`);
  const text = decodeText(bytes);
  return isPlainLiveScript(text) ? readPlainLiveScript(text, title) : readScript(text, title);
}
