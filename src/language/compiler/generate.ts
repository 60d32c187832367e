// Generated code is made only of fixed fragments, slot numbers and printed doubles: never of a user's text.
import { functionFromBlob, role } from '../../hosting/live-workers';

let available: boolean | undefined;

/** False where a Content-Security-Policy or a runtime flag forbids making code. */
export function canGenerate(): boolean {
  try {
    available ??= generate<() => boolean>([], 'return true')();
  } catch {
    available = false;
  }
  return available;
}

export function generate<Made>(parameters: readonly string[], body: string): Made {
  const code = `'use strict';\n${body}`;
  return (role ? functionFromBlob(parameters, code) : new Function(...parameters, code)) as Made;
}
