import type { Progress } from '#formats';

const REDRAW_MS = 100;
const ERASE_LINE = '\r\x1b[K';

export const count = (value: number): string => value.toLocaleString('en');
export const plural = (value: number, noun: string): string =>
  `${count(value)} ${noun}${value === 1 ? '' : 's'}`;

function describe({ stage, done, total }: Progress): string {
  const share = total ? ` (${Math.min(100, Math.floor((100 * done) / total))}%)` : '';
  return stage === 'bytes'
    ? `Reading: ${(done / 1e6).toFixed(1)} MB${share}`
    : `Judging: ${count(done)} events${share}`;
}

/** One line on a terminal, redrawn in place. Elsewhere it shows nothing. */
export class ProgressLine {
  private drawnAtMs = 0;
  private visible = false;

  constructor(private readonly stream: NodeJS.WriteStream) {}

  show(progress: Progress): void {
    if (!this.stream.isTTY || Date.now() - this.drawnAtMs < REDRAW_MS) return;
    this.drawnAtMs = Date.now();
    this.visible = true;
    this.stream.write(ERASE_LINE + describe(progress));
  }

  clear(): void {
    if (this.visible) this.stream.write(ERASE_LINE);
    this.visible = false;
  }
}
