/** Leaves room for a number and an extension within 255 bytes. */
const LONGEST_STEM = 60;

/** A title as a name that every file system takes, and none hides. */
export function fileName(title: string, extension: string): string {
  const plain = title.replace(/[\\/:*?"<>|\p{Cc}]+/gu, ' ').replace(/^[. ]+|^~\$/, '');
  return `${[...plain].slice(0, LONGEST_STEM).join('').trim() || 'Untitled'}.${extension}`;
}
