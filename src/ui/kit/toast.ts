import { create } from 'zustand';

export interface ToastAction {
  readonly label: string;
  readonly onSelect: () => void;
}

interface ToastOptions {
  readonly tone?: 'info' | 'error';
  /** Whether it waits to be dismissed, as an error does unless told otherwise. */
  readonly stays?: boolean;
  readonly action?: ToastAction;
}

export interface Toast extends ToastOptions {
  readonly id: number;
  readonly message: string;
}

const MOST_SHOWN = 3;
let nextId = 0;

export const useToasts = create<readonly Toast[]>(() => []);

/** An open dialog keeps the keyboard to itself, so messages move inside it for their buttons to be reached. */
export const useToastHost = create<HTMLElement | null>(() => null);

/** Shows a short message, and reads it to screen readers. */
export function toast(message: string, options: ToastOptions = {}): void {
  const others = useToasts.getState().filter((shown) => shown.message !== message);
  useToasts.setState([...others, { id: nextId++, message, ...options }].slice(-MOST_SHOWN), true);
}

/** Shows why something failed. */
export function toastError(error: unknown): void {
  toast(error instanceof Error ? error.message : String(error), { tone: 'error' });
}

export function dismissToast(id: number): void {
  useToasts.setState((toasts) => toasts.filter((shown) => shown.id !== id), true);
}
