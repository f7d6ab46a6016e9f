import type { NodeState } from '../graph/states';

const REDRAW_MILLISECONDS = 100;
/** In a log, only work that lasts is worth a line. */
const LOG_MILLISECONDS = 5000;
const CLEAR_LINE = '\r\x1b[K';

/** Shows the running nodes on stderr: on one line in a terminal, and now and then in a log. */
export class ProgressLine {
  private readonly running = new Map<string, number | undefined>();
  private readonly isTerminal = process.stderr.isTTY;
  private readonly timer = setInterval(
    () => this.draw(),
    this.isTerminal ? REDRAW_MILLISECONDS : LOG_MILLISECONDS,
  );

  update(id: string, state: NodeState): void {
    if (state.status === 'running') this.running.set(id, state.progress);
    else this.running.delete(id);
  }

  close(): void {
    clearInterval(this.timer);
    if (this.isTerminal) process.stderr.write(CLEAR_LINE);
  }

  private draw(): void {
    const parts = [...this.running].map(([id, share]) =>
      share === undefined ? id : `${id} ${Math.round(100 * share)}%`,
    );
    const line = `Running ${parts.join(', ')}`;
    if (this.isTerminal)
      process.stderr.write(CLEAR_LINE + line.slice(0, process.stderr.columns - 1));
    else process.stderr.write(`${line}\n`);
  }
}
