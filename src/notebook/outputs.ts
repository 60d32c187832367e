import type { Fix } from '../core/user-error';
import type { DisplayFormat } from '../language/display/format';
import { displayText } from '../language/display/text';
import type { Origin } from '../language/runtime/host';
import type { Exhibit } from '../language/session';
import { PRECEDENCE } from '../language/values/special';
import type { Value } from '../language/values/value';

interface ShownValue {
  readonly kind: 'value';
  readonly name: string | undefined;
  readonly value: Value;
  readonly format: DisplayFormat;
  readonly origin: Origin | undefined;
  readonly text: string;
  /** For a holder that has no grid: its text without the name, taken at once, since a Map changes afterwards. */
  readonly listing?: string;
}

export type CellOutput =
  | { readonly kind: 'text' | 'warning' | 'note'; readonly text: string; readonly fix?: Required<Fix> }
  | { readonly kind: 'file'; readonly name: string; readonly bytes: Uint8Array }
  | { readonly kind: 'exhibit'; readonly exhibit: Exhibit }
  | ShownValue;

const MOST_CHARACTERS = 1_000_000;
/** A loop that shows its variables would bury the page in grids, so later values print as text. */
const MOST_VALUES = 100;
/** The same goes for warnings, pictures and files. */
const MOST_OUTPUTS = 1000;

/** What one run of a cell has shown so far, within its limits. */
export class OutputLog {
  readonly outputs: CellOutput[] = [];
  private room = MOST_CHARACTERS;
  private values = 0;
  private readonly positions = new Map<string, number>();

  /** `onChange` is told the position of each output that is added or replaced. */
  constructor(private readonly onChange: (position: number) => void) {}

  /** Adds an output, or replaces the earlier one with the same key. */
  put(output: CellOutput, key?: string): void {
    const position = (key === undefined ? undefined : this.positions.get(key)) ?? this.outputs.length;
    // A failed check decides the exit status, so it is never cut.
    if (
      position > MOST_OUTPUTS &&
      position === this.outputs.length &&
      !(output.kind === 'exhibit' && output.exhibit.failed)
    )
      return;
    if (key !== undefined) this.positions.set(key, position);
    const overflows = position === MOST_OUTPUTS && position === this.outputs.length;
    this.outputs[position] = output;
    if (overflows)
      this.outputs.push({
        kind: 'warning',
        text: `The output was cut here: a cell shows at most ${MOST_OUTPUTS} items.`,
      });
    this.onChange(position);
  }

  remove(key: string): void {
    const position = this.positions.get(key);
    if (position === undefined) return;
    this.outputs.splice(position, 1);
    this.positions.delete(key);
    for (const [other, at] of this.positions) if (at > position) this.positions.set(other, at - 1);
    this.onChange(position);
  }

  print(text: string): void {
    if (this.room < 0 || text === '') return;
    const kept = text.slice(0, this.room);
    const position = this.outputs.length - 1;
    const last = this.outputs[position];
    if (last?.kind === 'text') {
      this.outputs[position] = { kind: 'text', text: last.text + kept };
      this.onChange(position);
    } else this.put({ kind: 'text', text: kept });
    this.room -= text.length;
    if (this.room < 0)
      this.remark('note', 'The output was cut here: a cell prints at most 1 MB. End a line with ; to hide its result.');
  }

  /** A remark that is repeated is shown once. */
  remark(kind: 'warning' | 'note', whole: string, fix?: Required<Fix>): void {
    const text = whole.slice(0, (MOST_CHARACTERS / MOST_OUTPUTS) * 4);
    if (!this.positions.has(`${kind} ${text}`)) this.put({ kind, text, ...(fix && { fix }) }, `${kind} ${text}`);
  }

  display(value: Value, name: string | undefined, format: DisplayFormat, origin: Origin | undefined): void {
    if (this.room < 0) return;
    const text = displayText(value, name, format);
    if (++this.values > MOST_VALUES || text.length > this.room) this.print(text);
    else {
      this.room -= text.length;
      const isListed = value.kind === 'special' && value.precedence === PRECEDENCE.container && !value.sheet;
      const listing = isListed ? displayText(value, undefined, format).trimEnd() : undefined;
      this.put({ kind: 'value', name, value, format, origin, text, listing });
    }
  }
}

/** The outputs as a terminal shows them, without the warnings. */
export function printedText(outputs: readonly CellOutput[]): string {
  const line = (text: string): string => (text === '' || text.endsWith('\n') ? text : `${text}\n`);
  return outputs.reduce((printed, output) => {
    if (output.kind === 'text' || output.kind === 'value') return printed + output.text;
    if (output.kind === 'note') return line(printed) + line(output.text);
    return output.kind === 'exhibit' ? line(printed) + line(output.exhibit.text) : printed;
  }, '');
}
