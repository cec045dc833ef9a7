import { plain } from '../../models/vocabulary/text';
import { ERASE_LINE } from './progress-bar';

/** One line on standard error, in place of the progress bar if one is showing. */
export function notice(text: string): void {
  console.error(`${process.stderr.isTTY ? ERASE_LINE : ''}${plain(text)}`);
}
