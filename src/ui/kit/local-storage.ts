import { embedded } from './embedded';

// localStorage throws when it is blocked or full. What is kept here is a convenience or a second copy, so the page
// carries on without it. An embedded notebook leaves no trace.

export function readLocal(key: string): string | null {
  try {
    return embedded ? null : localStorage.getItem(`rowspace:${key}`);
  } catch {
    return null;
  }
}

/** Null removes the key. Returns whether it worked. */
export function writeLocal(key: string, value: string | null): boolean {
  if (embedded) return false;
  try {
    if (value === null) localStorage.removeItem(`rowspace:${key}`);
    else localStorage.setItem(`rowspace:${key}`, value);
    return true;
  } catch {
    return false;
  }
}
