/** Events that are judged on values which the harness draws, writes and reads back. */
import { randomInt } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Side } from '../../../models/contract';
import type { M580Facts, OwnFacts } from '../../../models/m580/fields';
import type { Freshness } from '../../../models/vocabulary/fields';
import { partnerOf, SIDES } from '../../../models/vocabulary/sides';
import { REGISTER_WORDS } from '../shim/ddt';
import { TRIAL_WORDS } from '../shim/protocol';
import { defined, successor } from './measurements';
import { sideIn } from './pair-state';
import type { DriverParts } from './parts';
import type { PairSnapshot } from './snapshot';

export interface Trial {
  /** Writes the values, or says why it could not. */
  write(): Promise<string | undefined>;
  judge(now: PairSnapshot): Promise<M580Facts> | M580Facts;
}

/** Enough for values that were written to the primary to have been sent. */
const SCANS_TO_EXCHANGE = 4;
const MOST_POLLS = 200;

/** Never zero, and never what that word holds already, so that an old value cannot pass for a new one. */
function draw(count: number, unlike: (readonly number[] | undefined)[] = []): number[] {
  return Array.from({ length: count }, (_, at) => {
    for (;;) {
      const value = randomInt(1, 0x10000);
      if (!unlike.some((words) => words?.[at] === value)) return value;
    }
  });
}

function drawVariables({ live }: PairSnapshot): number[] {
  const held = SIDES.flatMap((side) => [live[side]?.lists.exchangedValues, live[side]?.lists.unexchangedValues]);
  return draw(TRIAL_WORDS, held);
}

function freshness(found: readonly number[] | undefined, written: readonly number[]): Freshness | undefined {
  const equal = found?.filter((word, at) => word === written[at]).length;
  if (equal === undefined) return undefined;
  return equal === written.length ? 'fresh' : equal === 0 ? 'stale' : 'torn';
}

export function variablesTrial({ mailbox, map }: DriverParts, before: PairSnapshot, primary: Side): Trial {
  const values = drawVariables(before);
  const standby = sideIn('standby', before.facts);
  let lagIsMeasured = false;
  return {
    async write() {
      if (standby && before.live[standby] && map.lag && map.remoteRegister) {
        lagIsMeasured = !(await mailbox.send(primary, 'measureLag')) && !(await mailbox.send(standby, 'measureLag'));
      }
      return mailbox.send(primary, 'storeValues', values);
    },
    judge({ live }) {
      const fields: M580Facts = {};
      for (const side of SIDES) {
        fields[`${side}.exchanged`] = freshness(live[side]?.lists.exchangedValues, values);
        fields[`${side}.unexchanged`] = freshness(live[side]?.lists.unexchangedValues, values);
      }
      const lag = standby && lagIsMeasured ? live[standby]?.numbers.lag : undefined;
      // REGISTER takes a moment too, which may hide one scan. The word is negative until a first beat has come.
      if (lag !== undefined && lag < 0x8000) fields['exchange.scansBehind'] = { min: lag, max: lag + 1 };
      return defined(fields);
    },
  };
}

export function registersTrial({ mailbox, map, pair }: DriverParts): Trial {
  const A = draw(REGISTER_WORDS);
  const values = { A, B: draw(REGISTER_WORDS, [A]) };
  const arrived = async (side: Side, now: PairSnapshot): Promise<OwnFacts['REGISTER']> => {
    const { table = 'holding', offset = 0 } = map.remoteRegister ?? {};
    const reply = now.live[side] && (await pair.stationOf(side)?.reader.read(table, offset, REGISTER_WORDS));
    const state = reply?.kind === 'ok' ? freshness(reply.value, values[partnerOf(side)]) : undefined;
    return state === 'torn' ? 'stale' : state;
  };
  return {
    write: async () =>
      (await mailbox.send('A', 'storeRegister', values.A)) ?? mailbox.send('B', 'storeRegister', values.B),
    judge: async (now) => defined({ 'A.REGISTER': await arrived('A', now), 'B.REGISTER': await arrived('B', now) }),
  };
}

/** Values that a switchover, or a restart of a lone primary, must keep or must lose. */
export function survivalTrial({ mailbox, pair, timing }: DriverParts, before: PairSnapshot, primary: Side): Trial {
  const values = drawVariables(before);
  const standby = sideIn('standby', before.facts);
  let written = false;
  return {
    async write() {
      const trouble = await mailbox.send(primary, 'storeValues', values);
      let first: number | undefined;
      written = !trouble && !standby;
      for (let polls = 0; standby && !trouble && !written && polls < MOST_POLLS; polls++) {
        const { live, unseen } = await pair.read();
        const words = live[standby];
        const scans = (unseen[standby] ? live[primary] : words)?.numbers.scans;
        first ??= scans;
        written =
          freshness(words?.lists.exchangedValues, values) === 'fresh' ||
          ((scans ?? 0) - (first ?? 0) >= SCANS_TO_EXCHANGE && !pair.synchronisation.mayLag);
        if (!written) await sleep(timing.pollMs / 4);
      }
      // The event is worth applying even if this could not be prepared.
      return undefined;
    },
    judge(now): M580Facts {
      const holder = standby ? successor(before, now) : primary;
      const state = written && holder ? freshness(now.live[holder]?.lists.exchangedValues, values) : undefined;
      if (state === undefined) return {};
      if (standby) return { 'switchover.valuesKept': state === 'fresh' };
      return { 'restart.retained': state === 'torn' ? state : state === 'fresh' ? 'kept' : 'reset' };
    },
  };
}
