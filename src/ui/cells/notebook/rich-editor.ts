// Decides which cells get Monaco: those in view, one at a time, once scrolling has paused.

import { type RefObject, useEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { exported } from '../../kit/embedded';
import { touchOnly } from '../../kit/key-names';
import { useView } from '../../state/view';
import type CodeEditor from '../editor/CodeEditor';

interface RichEditor {
  readonly Editor: typeof CodeEditor;
  /** Where the caret was in the text box that it replaces. */
  readonly selection: { readonly start: number; readonly end: number };
}

const SETTLE_MS = 120;
const BETWEEN_MOUNTS_MS = 20;

const waiting = new Map<Element, (Editor: typeof CodeEditor) => void>();
let timer: number | undefined;

function mountLater(milliseconds: number): void {
  clearTimeout(timer);
  timer = window.setTimeout(async () => {
    // If it cannot be loaded, the text box serves.
    const loaded = await import('../editor/CodeEditor').catch(() => undefined);
    const boxes = [...waiting.keys()];
    const box = boxes.find((candidate) => candidate.matches(':focus-within')) ?? boxes[0];
    if (!loaded || !box) return;
    // Synchronous, so that no keystroke can fall between the two editors.
    flushSync(() => waiting.get(box)?.(loaded.default));
    waiting.delete(box);
    if (waiting.size > 0) mountLater(BETWEEN_MOUNTS_MS);
  }, milliseconds);
}

/** Gives Monaco for as long as `box` should have it in place of `plain`. */
export function useRichEditor(
  box: RefObject<HTMLElement | null>,
  plain: RefObject<HTMLTextAreaElement | null>,
): RichEditor | undefined {
  const [rich, setRich] = useState<RichEditor>();
  // Monaco does not support touch keyboards, so a touch screen keeps the native text box. An exported page has no room
  // for it, and a slide has to know its height at once.
  const wanted = useView((view) => view.warm && !touchOnly && !exported && !view.presenting);
  const printing = useView((view) => view.printing);
  const mounted = useRef(false);
  useEffect(() => {
    const element = box.current;
    if (!wanted || !element) return;
    const mount = (Editor: typeof CodeEditor): void => {
      mounted.current = true;
      setRich({
        Editor,
        selection: { start: plain.current?.selectionStart ?? 0, end: plain.current?.selectionEnd ?? 0 },
      });
    };
    const observer = new IntersectionObserver(
      (entries) => {
        if (entries.at(-1)?.isIntersecting) {
          if (mounted.current) return;
          waiting.set(element, mount);
          mountLater(SETTLE_MS);
        } else if (!element.matches(':focus-within')) {
          waiting.delete(element);
          mounted.current = false;
          setRich(undefined);
        }
      },
      { rootMargin: '200px' },
    );
    observer.observe(element);
    return () => {
      observer.disconnect();
      waiting.delete(element);
    };
  }, [wanted, box, plain]);
  return printing ? undefined : rich;
}
