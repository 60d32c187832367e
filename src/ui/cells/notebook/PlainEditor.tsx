import {
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
  type RefObject,
  type SyntheticEvent,
  useLayoutEffect,
} from 'react';
import { keyName } from '../../kit/key-names';
import { noteCaret, useWantedSpan } from '../../state/notebook/caret';
import { type EditorCommand, obeyEditor } from '../../state/notebook/editing';

interface Props {
  readonly ref: RefObject<HTMLTextAreaElement | null>;
  readonly label: string;
  /** Given for a cell, whose caret commands then read and move. */
  readonly cellId?: string;
  readonly value: string;
  readonly placeholder?: string;
  readonly focused: boolean;
  readonly spellCheck?: boolean;
  readonly onChange: (value: string) => void;
  /** By default the keys act on the selected cell. */
  readonly onCommand?: (command: EditorCommand) => void;
  /** The same text as it should look. It lies under the text box and gives it its size. */
  readonly children: ReactNode;
}

const keys: Readonly<Record<string, EditorCommand | undefined>> = {
  'Shift+Enter': 'run-and-advance',
  'Mod+Enter': 'run',
  'Alt+Enter': 'run-and-insert',
  Escape: 'escape',
};

function commandFor(event: KeyboardEvent<HTMLTextAreaElement>): EditorCommand | undefined {
  const { selectionStart, selectionEnd, value } = event.currentTarget;
  const name = keyName(event);
  if (name === 'ArrowUp' && selectionEnd === 0) return 'up';
  if (name === 'ArrowDown' && selectionStart === value.length) return 'down';
  return keys[name];
}

/** A native text box: for text cells, for touch screens, and for code until Monaco is there. */
export function PlainEditor({
  ref,
  label,
  cellId,
  focused,
  spellCheck = false,
  onChange,
  onCommand = obeyEditor,
  children,
  ...text
}: Props): ReactElement {
  useLayoutEffect(() => {
    if (focused) ref.current?.focus({ preventScroll: true });
  }, [focused, ref]);
  useWantedSpan(cellId, ref, text.value, ({ start, end }) => {
    ref.current?.focus({ preventScroll: true });
    ref.current?.setSelectionRange(start, end);
  });
  const followCaret = ({ currentTarget }: SyntheticEvent<HTMLTextAreaElement>): void => {
    if (cellId) noteCaret(cellId, { start: currentTarget.selectionStart, end: currentTarget.selectionEnd });
  };
  const onKeyDown = (event: KeyboardEvent<HTMLTextAreaElement>): void => {
    const command = event.nativeEvent.isComposing ? undefined : commandFor(event);
    if (!command) return;
    event.preventDefault();
    onCommand(command);
  };
  return (
    <div className="plain-editor">
      <div aria-hidden>{children}</div>
      <textarea
        ref={ref}
        aria-label={label}
        rows={1}
        spellCheck={spellCheck}
        autoCapitalize={spellCheck ? 'sentences' : 'off'}
        autoCorrect={spellCheck ? 'on' : 'off'}
        autoComplete="off"
        onChange={(event) => onChange(event.target.value)}
        onKeyDown={onKeyDown}
        onSelect={followCaret}
        onBlur={followCaret}
        {...text}
      />
    </div>
  );
}
