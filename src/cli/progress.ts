import type { NodeState } from '../graph/states';

const REDRAW_MILLISECONDS = 100;
/** In a log, only work that lasts is worth a line. */
const LOG_MILLISECONDS = 5000;
const CLEAR_LINE = '\r\x1b[K';
const BAR_WIDTH = 24;

/** Shows how things stand on stderr: on one line in a terminal, and now and then in a log. Gives the way to end that. */
export function showProgress(describe: () => string): () => void {
  const { stderr } = process;
  const timer = stderr.isTTY
    ? setInterval(
        () => stderr.write(CLEAR_LINE + describe().slice(0, stderr.columns - 1)),
        REDRAW_MILLISECONDS,
      )
    : setInterval(() => stderr.write(`${describe()}\n`), LOG_MILLISECONDS);
  return () => {
    clearInterval(timer);
    if (stderr.isTTY) stderr.write(CLEAR_LINE);
  };
}

export function progressBar(share: number): string {
  return `[${'#'.repeat(Math.round(BAR_WIDTH * Math.min(share, 1))).padEnd(BAR_WIDTH, '.')}]`;
}

/** The nodes that are running. */
export class ProgressLine {
  private readonly running = new Map<string, number | undefined>();
  readonly close = showProgress(() => {
    const parts = [...this.running].map(([id, share]) =>
      share === undefined ? id : `${id} ${Math.round(100 * share)}%`,
    );
    return `Running ${parts.join(', ')}`;
  });

  update(id: string, state: NodeState): void {
    if (state.status === 'running') this.running.set(id, state.progress);
    else this.running.delete(id);
  }
}
