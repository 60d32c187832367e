/** Opens the browser's file dialog. `take` is not called if the user chooses nothing. */
export function chooseFiles(
  options: Partial<Pick<HTMLInputElement, 'accept' | 'multiple'>>,
  take: (files: readonly File[]) => void,
): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', ...options });
  input.onchange = () => input.files?.length && take([...input.files]);
  input.click();
}
