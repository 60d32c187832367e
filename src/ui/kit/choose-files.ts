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
