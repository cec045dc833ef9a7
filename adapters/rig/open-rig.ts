import type { JournalEntry } from '../../engine/journal-entry';
import type { System } from '../../engine/system';
import type { Facts, Model } from '../../models/contract';
import { rigFamily } from '../families';
import { lastUnsettled } from '../files/journal/last-unsettled';
import { openFixtures } from '../fixtures/open-fixtures';
import { Writers } from '../modbus/writer';
import type { Dialogue } from '../operator/dialogue';
import type { Terminal } from '../operator/terminal';
import { checkRig } from './checks';
import { connect } from './connect';
import type { Driver, Snapshot } from './driver';
import type { Rig } from './file/rig';
import { rigSystem } from './rig-system';

export interface OpenRigOptions {
  readonly allowWrites?: boolean;
  /** Reads only, and takes a rig that cannot be reached as it comes. */
  readonly dryRun?: boolean;
  readonly model: Pick<Model, 'events' | 'roles'>;
  /** What is run was written by `hsby procedure`, so the operator has agreed to the family's last resorts. */
  readonly isProcedure?: boolean;
  /** The journal of the run that is resumed, so that swaps stay apart. */
  readonly past?: readonly JournalEntry[];
  /** `past` is the journal of another run, so the relays count as found where they stand. */
  readonly isNewRun?: boolean;
  /** The events in the middle of which a run may have died. That of `past` unless given. */
  readonly cutOff?: readonly string[];
  /** Where the operator is asked: the process's own terminal unless given. */
  readonly terminal?: Terminal;
  /** In place of the terminal. */
  readonly dialogue?: Dialogue;
  /** Where the operator is asked as well, if the rig has work for one. */
  readonly page?: Dialogue;
  onNotice?(text: string): void;
  /** Is given every poll of the pair. It may not throw. */
  onPoll?(poll: Snapshot): void;
}

/** What was seen after each event of a journal. */
function factsAfterEvents(past: readonly JournalEntry[]): Facts[] {
  return past.flatMap((entry, at) => {
    const next = past[at + 1];
    if (entry.kind !== 'intent') return [];
    return [next?.kind === 'step' && next.applied.kind === 'settled' ? next.applied.facts : {}];
  });
}

function tellOfPolls(driver: Driver, onPoll: (poll: Snapshot) => void): void {
  const read = driver.read.bind(driver);
  driver.read = async () => {
    const poll = await read();
    onPoll(poll);
    return poll;
  };
}

/** Throws if writing is not allowed, before it connects; and if one of `probe`'s checks fails, before it writes. */
export async function openRig(rig: Rig, options: OpenRigOptions): Promise<System> {
  const {
    model,
    dryRun = false,
    past = [],
    cutOff = lastUnsettled(past),
    terminal,
    dialogue,
    page,
    onNotice,
  } = options;
  const { path } = rig;
  if (!options.allowWrites && !dryRun) {
    throw new Error(
      `${path}: testing a rig writes to its controllers and works its fixtures, which can stop a plant. ` +
        'Nothing was sent. Add --allow-writes if this pair may be disturbed.',
    );
  }
  const writers = dryRun ? undefined : new Writers(rig.timeouts);
  const connection = await connect(rig, writers);
  const { readers, driver } = connection;
  if (options.onPoll) tellOfPolls(driver, options.onPoll);
  try {
    const says = (event: string): string => model.events.find(({ name }) => name === event)?.says ?? event;
    const lastResorts = options.isProcedure ? rigFamily(rig.family).lastResorts : undefined;
    const fixtures = await openFixtures(rig, {
      readers,
      writers,
      says,
      terminal,
      dialogue,
      page,
      isPlan: dryRun,
      lastResorts,
    });
    const events = past.flatMap((entry) => (entry.kind === 'intent' ? [entry.event] : []));
    driver.recall?.(events, factsAfterEvents(past));
    if (!options.isNewRun) fixtures.recall(events);
    const findings = await checkRig(connection, fixtures, past.length > 0);
    const errors = findings.filter(({ level }) => level === 'error').map((finding) => `\n  ${finding.says}`);
    if (errors.length > 0 && !dryRun) {
      const left = cutOff.map((event) => `\n  An earlier run ended in the middle of ${event}, which may still stand.`);
      throw new Error(
        `${path}: the rig is not as the file says, so nothing was written.${[...errors, ...left].join('')}`,
      );
    }
    for (const finding of findings) if (finding.level !== 'ok') onNotice?.(finding.says);
    for (const event of dryRun ? [] : new Set(cutOff)) {
      if (await fixtures.endPulse(event))
        onNotice?.(`An earlier run ended in ${event}, so its coils are written back.`);
    }
    return rigSystem(
      { connection, fixtures, model, acts: !dryRun, past, onNotice },
      findings.map(({ says }) => says),
    );
  } catch (error) {
    readers.close();
    throw error;
  }
}
