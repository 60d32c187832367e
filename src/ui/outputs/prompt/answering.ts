import { type RefObject, useEffect, useRef } from 'react';
import type { ControlId, ControlValue } from '../../../formats/notebook/controls';
import { announceNextResult } from '../../state/announcer';
import { setControl } from '../../state/notebook/controls';

/** Gives a prompt its answer, or with null takes that back. */
export function answer(cellId: string, id: ControlId, value: ControlValue | null): void {
  announceNextResult(cellId);
  setControl(cellId, id, value);
}

/** A prompt that starts to wait takes the keyboard from the one before it, but never from an editor. */
export function useKeyboardWhile<Form extends HTMLElement>(waiting: boolean): RefObject<Form | null> {
  const form = useRef<Form>(null);
  useEffect(() => {
    const cell = form.current?.closest('.cell');
    const active = document.activeElement;
    const isFree = active === document.body ? cell?.matches('[data-selected]') : active === cell;
    if (waiting && (isFree || active?.closest('.prompt')?.closest('.cell') === cell))
      form.current?.querySelector<HTMLElement>('input, button')?.focus();
  }, [waiting]);
  return form;
}
