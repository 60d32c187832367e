// The inline script of an exported page. It unpacks the program, which its workers start from too.

/** The digits are the 91 characters from # to ~ without <. */
function unpack(text: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(Number.parseInt(text, 10));
  const digit = (at: number): number => text.charCodeAt(at) - (text[at] < '<' ? 35 : 36);
  let [bits, count, filled] = [0, 0, 0];
  for (let at = text.indexOf(' ') + 1; filled < bytes.length; at += 2) {
    bits |= (digit(at) + 91 * digit(at + 1)) << count;
    for (count += 13; count >= 8; count -= 8) {
      bytes[filled++] = bits;
      bits >>= 8;
    }
  }
  return bytes;
}

async function startProgram(): Promise<void> {
  const bytes = unpack(document.getElementById('rowspace-program')?.textContent ?? '');
  const unpacked = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'));
  const program = await new Response(unpacked, { headers: { 'Content-Type': 'text/javascript' } }).blob();
  Object.assign(globalThis, { rowspaceProgram: program });
  document.head.append(Object.assign(document.createElement('script'), { src: URL.createObjectURL(program) }));
}

if (matchMedia('(prefers-color-scheme: dark)').matches) document.documentElement.dataset.theme = 'dark';
// The still view is painted first.
setTimeout(startProgram);
