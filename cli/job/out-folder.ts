import type { OutFolder } from '../../adapters/files/out-folder/out-folder';
import { startIn } from '../../adapters/files/out-folder/start';
import { messageOf } from '../../models/vocabulary/errors';
import { ownAllureResults } from '../../reports/allure/folder';
import * as ownFiles from '../../reports/own-files';
import { notice } from '../output/notice';

export function outFolder(path: string): OutFolder {
  return { path, own: { ...ownFiles, ownAllureResults }, notice };
}

/** For checks before `startIn`. If one fails, the last reports are still moved away, unless a live run has the folder. */
export async function orClearOut<T>(out: string, prepare: () => T | Promise<T>): Promise<T> {
  try {
    return await prepare();
  } catch (error) {
    try {
      if (ownFiles.isFolder(out)) startIn(outFolder(out));
    } catch (other) {
      notice(messageOf(other));
    }
    throw error;
  }
}
