import { formatCount } from '../../models/vocabulary/counts';
import { plain } from '../../models/vocabulary/text';

export interface ProgressBar {
  update(done: number, total: number, note: string): void;
  clear(): void;
}

type Terminal = Pick<NodeJS.WriteStream, 'isTTY' | 'columns' | 'write'>;

const CELLS = 24;
const REDRAW_MS = 100;
export const ERASE_LINE = '\r\x1b[K';

/** Draws nothing unless the stream is a terminal, so that logs stay clean. */
export function progressBar(terminal: Terminal = process.stderr): ProgressBar {
  const visible = terminal.isTTY === true;
  let drawnAt = -Infinity;
  return {
    update(done, total, note) {
      if (!visible || performance.now() - drawnAt < REDRAW_MS) return;
      drawnAt = performance.now();
      const share = total > 0 ? Math.min(1, done / total) : 0;
      const bar = '█'.repeat(Math.floor(share * CELLS)).padEnd(CELLS, '░');
      const line = `${bar} ${Math.floor(share * 100)}%  ${formatCount(done)}/${formatCount(total)}  ${plain(note)}`;
      // The cursor goes back to the margin, so that an operator's prompt writes over the bar and not after it.
      terminal.write(`${ERASE_LINE}${line.slice(0, (terminal.columns || 80) - 1)}\r`);
    },
    clear() {
      if (drawnAt > -Infinity) terminal.write(ERASE_LINE);
      drawnAt = -Infinity;
    },
  };
}
