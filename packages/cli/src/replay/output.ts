import { OperatorError } from '#runtime';

/** Writes a batch of lines at a time, and waits for a slow reader. */
export class Output {
  /** The reader has gone, as `head` does once it has enough. */
  closed = false;
  private pending = '';

  constructor(private readonly stream: NodeJS.WritableStream) {
    // The callback of each write is told as well.
    stream.on('error', () => undefined);
  }

  add(line: string): void {
    this.pending += `${line}\n`;
  }

  async flush(): Promise<void> {
    const text = this.pending;
    this.pending = '';
    if (text === '' || this.closed) return;
    const error = await new Promise<NodeJS.ErrnoException | null | undefined>((resolve) => {
      this.stream.write(text, resolve);
    });
    if (!error) return;
    this.closed = true;
    if (error.code !== 'EPIPE') throw new OperatorError(`cannot write the output: ${error.message}`);
  }
}
