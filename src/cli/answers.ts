// Standard input for prompts. The thread that runs the notebook sleeps while the main one reads a line for it.
import { createInterface, type Interface } from 'node:readline';
import { MessageChannel, type MessagePort, receiveMessageOnPort } from 'node:worker_threads';

export interface AnswerLink {
  readonly port: MessagePort;
  /** Set to 1 when a line, or the end of the input, waits on the port. */
  readonly ready: Int32Array;
}

/** In the running thread: waits for the line that `ask` calls for. Undefined at the end of the input. */
export function awaitLine({ port, ready }: AnswerLink, ask: () => void): string | undefined {
  Atomics.store(ready, 0, 0);
  ask();
  Atomics.wait(ready, 0, 0);
  return receiveMessageOnPort(port)?.message ?? undefined;
}

/** In the main thread. Standard input is left alone until a line is asked for. */
export class LineReader {
  readonly link: AnswerLink;
  private readonly port: MessagePort;
  private input: { readonly reader: Interface; readonly lines: AsyncIterator<string> } | undefined;

  constructor() {
    const { port1, port2 } = new MessageChannel();
    this.port = port1;
    this.link = { port: port2, ready: new Int32Array(new SharedArrayBuffer(4)) };
  }

  async passLine(): Promise<string | undefined> {
    if (!this.input) {
      const reader = createInterface({ input: process.stdin, crlfDelay: Infinity });
      this.input = { reader, lines: reader[Symbol.asyncIterator]() };
    }
    const next = await this.input.lines.next().catch(() => undefined);
    const line: string | undefined = next?.value?.replace(/^\ufeff/, '');
    this.port.postMessage(line);
    Atomics.store(this.link.ready, 0, 1);
    Atomics.notify(this.link.ready, 0);
    return line;
  }

  close(): void {
    this.port.close();
    if (!this.input) return;
    this.input.reader.close();
    process.stdin.destroy();
  }
}
