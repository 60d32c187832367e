// The inline script of an exported page. It unpacks the program, which its workers start from too.

async function startProgram(): Promise<void> {
  const packed = atob(document.getElementById('rowspace-program')?.textContent ?? '');
  const bytes = new Uint8Array(packed.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = packed.charCodeAt(at);
  const unpacked = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'));
  const program = await new Response(unpacked, { headers: { 'Content-Type': 'text/javascript' } }).blob();
  Object.assign(globalThis, { rowspaceProgram: program });
  document.head.append(Object.assign(document.createElement('script'), { src: URL.createObjectURL(program) }));
}

if (matchMedia('(prefers-color-scheme: dark)').matches) document.documentElement.dataset.theme = 'dark';
// The still view is painted first.
setTimeout(startProgram);
