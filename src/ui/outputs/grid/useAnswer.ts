import { useEffect, useRef, useState } from 'react';

interface Answer<T> {
  readonly key: string;
  readonly value: T;
}

/**
 * The worker's latest answer, which may be to an earlier question. A new `key` asks again, and undefined asks nothing.
 * One question is out at a time, so those that fast scrolling supersedes are never sent.
 */
export function useAnswer<T>(key: string | undefined, ask: () => Promise<T | undefined>): Answer<T> | undefined {
  const [answer, setAnswer] = useState<Answer<T>>();
  const [settled, setSettled] = useState<string>();
  const out = useRef<{ scope: string } | undefined>(undefined);
  useEffect(() => {
    if (key === undefined || key === settled) return;
    // A replaced worker never answers, so a question about another value does not wait in line.
    const scope = key.split(' ')[0];
    if (out.current?.scope === scope) return;
    const question = { scope };
    out.current = question;
    ask()
      .catch(() => undefined)
      .then((value) => {
        if (out.current !== question) return;
        out.current = undefined;
        if (value !== undefined) setAnswer({ key, value });
        setSettled(key);
      });
  });
  return answer;
}

/** The first word of every key about this value. */
export function scopeOf(address: object): string {
  return JSON.stringify(address);
}

/** The answer, if it is about this value. */
export function about<T>(address: object, answer: Answer<T> | undefined): T | undefined {
  return answer?.key.startsWith(`${scopeOf(address)} `) ? answer.value : undefined;
}
