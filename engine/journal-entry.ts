import type { Facts } from '../models/contract';
import type { Applied } from './system';

/** What a run tells its journal. Entries are plain JSON, and a run that is given them back carries on from there. */
export type JournalEntry =
  /** The pair as it was found: at the start, at a resume, or after the judge lost track of it. */
  | { readonly kind: 'found'; readonly at: number; readonly facts: Facts; readonly setting?: Facts }
  | { readonly kind: 'restarted'; readonly at: number }
  /** Written before the event is applied. One without a `step` after it may or may not have happened. */
  | { readonly kind: 'intent'; readonly at: number; readonly event: string }
  | { readonly kind: 'step'; readonly at: number; readonly event: string; readonly applied: Applied };
