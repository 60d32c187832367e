/** Opens the browser's file dialog. `take` is not called if the user chooses nothing. A file in a folder is named by its path. */
export function chooseFiles(
  options: Partial<Pick<HTMLInputElement, 'accept' | 'multiple' | 'webkitdirectory'>>,
  take: (files: readonly File[]) => void,
): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', ...options });
  const named = (file: File): File => (file.webkitRelativePath ? new File([file], file.webkitRelativePath) : file);
  input.onchange = () => input.files?.length && take(Array.from(input.files, named));
  input.click();
}

/** Nobody cancels a dialog this soon, so it was never shown. */
const REFUSAL_MS = 200;

/** The same, with a handle for saving back to each file where the browser gives one. */
export async function chooseFilesToEdit(
  extensions: readonly string[],
  take: (files: readonly File[], handles?: readonly FileSystemFileHandle[]) => void,
): Promise<void> {
  const plainly = (): void => chooseFiles({ accept: extensions.join(), multiple: true }, take);
  if (!window.showOpenFilePicker) return plainly();
  const asked = performance.now();
  const types = [{ description: 'Notebooks and scripts', accept: { 'application/x-ipynb+json': extensions } }];
  const handles = await window.showOpenFilePicker({ types, multiple: true }).catch((error: Error) => {
    if (error.name !== 'AbortError' || performance.now() - asked < REFUSAL_MS) plainly();
  });
  if (handles) take(await Promise.all(handles.map((handle) => handle.getFile())), handles);
}
