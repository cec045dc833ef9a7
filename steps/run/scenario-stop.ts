import type { Mismatch } from '../../engine/result';

export type Status =
  | 'passed'
  | 'failed'
  /** This rig cannot perform the scenario, or cannot see what it checks. */
  | 'not run'
  /** Not run, and the rig file waives a requirement that the scenario is tagged with. */
  | 'waived'
  /** The rig gave trouble: an event could not be shown to have happened, or its result could not be read. */
  | 'inconclusive'
  /** The pair took another allowed reading than the one that the scenario goes on from. */
  | 'does not apply'
  /** The scenario has a mistake. */
  | 'faulty';

/** Ends a scenario before its last step is through. */
export class ScenarioStop extends Error {
  constructor(
    readonly status: Exclude<Status, 'passed'>,
    reason: string,
    readonly mismatches: readonly Mismatch[] = [],
  ) {
    super(reason);
  }
}
