const apple = /Mac|iPhone|iPad/.test(navigator.userAgent);

/** A phone or tablet, where there are no keys to speak of. */
export const touchOnly = matchMedia('(hover: none) and (pointer: coarse)').matches;

type Press = Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

/** A key press as commands spell it, such as 'Mod+Shift+Z'. Mod is Ctrl or ⌘. */
export function keyName({ key = '', ctrlKey, metaKey, altKey, shiftKey }: Press): string {
  // Jupyter's key for splitting a cell arrives as either sign.
  if ((ctrlKey || metaKey) && shiftKey && (key === '-' || key === '_')) return 'Mod+Shift+-';
  // Shift is part of how a sign such as ? is typed.
  const shifted = shiftKey && /^\w/.test(key);
  const parts = [(ctrlKey || metaKey) && 'Mod', altKey && 'Alt', shifted && 'Shift'];
  return [...parts, key.length === 1 ? key.toUpperCase() : key].filter(Boolean).join('+');
}

/** The same, as this computer's keyboard has it. */
export function keyLabel(name: string): string {
  return name
    .replace(' ', ', ')
    .replace('Mod', apple ? '⌘' : 'Ctrl')
    .replace('Alt', apple ? '⌥' : 'Alt')
    .replace('ArrowUp', '↑')
    .replace('ArrowDown', '↓');
}
