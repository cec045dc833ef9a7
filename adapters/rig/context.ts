import type { JournalEntry } from '../../engine/journal-entry';
import type { Model } from '../../models/contract';
import type { Fixtures } from '../fixtures/open-fixtures';
import type { Connection } from './connect';

/** An open rig, as the parts of `rigSystem` share it. */
export interface RigContext {
  readonly connection: Connection;
  readonly fixtures: Fixtures;
  readonly model: Pick<Model, 'events' | 'roles'>;
  /** False for a dry run. */
  readonly acts: boolean;
  readonly past: readonly JournalEntry[];
  onNotice?(text: string): void;
}
