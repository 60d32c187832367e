import { Download } from 'lucide-react';
import { type ReactElement, useLayoutEffect, useRef } from 'react';
import { counted } from '../../core/user-error';
import { Button } from '../kit/Button';
import { download } from '../kit/download';

/** Laying out more than twice this much text would stall the page. */
const CHARACTERS_AT_EACH_END = 10_000;

/** What a cell printed. Long text scrolls in a box, which follows its end while more is coming. */
export function PrintedText({ text }: { readonly text: string }): ReactElement {
  const box = useRef<HTMLPreElement>(null);
  const previous = useRef(text);
  const atEnd = useRef(true);
  useLayoutEffect(() => {
    const grew = text.length > previous.current.length && text.startsWith(previous.current);
    if (grew && atEnd.current) box.current?.scrollTo({ top: box.current.scrollHeight });
    previous.current = text;
  }, [text]);

  const skipped = text.length - 2 * CHARACTERS_AT_EACH_END;
  const shown =
    skipped > 0
      ? `${text.slice(0, CHARACTERS_AT_EACH_END)}\n\n… ${counted(skipped, 'character')} not shown …\n\n${text.slice(-CHARACTERS_AT_EACH_END)}`
      : text;
  const mayScroll = /.{38}|(\n.*){20}/.test(shown);
  return (
    <>
      <pre
        ref={box}
        className="output-text"
        tabIndex={mayScroll ? 0 : undefined}
        onScroll={({ currentTarget: { scrollTop, clientHeight, scrollHeight } }) => {
          atEnd.current = scrollTop + clientHeight > scrollHeight - 8;
        }}
      >
        {shown.replace(/^\n+/, '').trimEnd()}
      </pre>
      {skipped > 0 && (
        <Button size="small" icon={Download} onClick={() => download('output.txt', new Blob([text]))}>
          Download all of the text
        </Button>
      )}
    </>
  );
}
