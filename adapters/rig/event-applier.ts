import type { Applied, Expectation } from '../../engine/system';
import type { Facts } from '../../models/contract';
import type { RigContext } from './context';
import type { Snapshot, Step } from './driver';
import { movedSince } from './hazards';
import type { WriteChecks } from './write-checks';

import type { PairView } from './pair-view';
import { settle, type Awaited } from './settle';

import type { Inconclusive } from '../../engine/system';
import type { Holds } from './holds';
import { interference, withBenchEvidence } from './other-hands';
import { doubtOfOnePair, looksTheSame, unmovedSide } from './pair-proof';
import { RolePolls } from './role-polls';
import { swaps } from './swap-spacing';

/** An event that has passed the interlocks, with the poll on which it did. */
interface Cleared {
  readonly step: Step;
  readonly before: Snapshot;
}

function inconclusive(reason: string): Inconclusive {
  return { kind: 'inconclusive', reason };
}

/** Applies events to the pair: by a command or a fixture, past the interlocks, until the pair has settled. */
export class EventApplier {
  constructor(
    private readonly context: RigContext,
    private readonly view: PairView,
    private readonly writeChecks: WriteChecks,
    private readonly holds: Holds,
  ) {}

  async apply(event: string, expectation: Expectation): Promise<Applied> {
    if (!this.context.acts) return inconclusive('writing is not allowed');
    const { fixtures } = this.context;
    const cleared = await this.writeChecks.clear(event, expectation);
    const latest = typeof cleared === 'string' ? await this.view.look({}) : cleared.before;
    const early = (await interference(this.context, this.view)) ?? this.holds.unprompted(latest);
    if (early || typeof cleared === 'string') return { ...(early ?? inconclusive(String(cleared))), withheld: true };
    const { step, before } = cleared;
    const wereInEffect = fixtures.kindOf(event) === 'relay' ? await fixtures.inEffect() : [];
    this.view.judged = undefined;
    const applied = await this.carryOut(event, { step, before }, expectation).finally(async () => {
      if (!this.view.otherHarness) await step.cleanUp?.();
    });
    if (applied.kind === 'inconclusive' && !applied.withheld) {
      const now = await this.view.look({});
      if (looksTheSame(before, now)) await fixtures.putCoilsBack(wereInEffect);
      this.view.noteSilence(now);
    }
    const late = await interference(this.context, this.view);
    if (late || applied.kind === 'inconclusive') return late ?? applied;
    const unmoved = unmovedSide(this.view, before);
    if (expectation.fits(applied.facts)) return applied;
    if (unmoved) {
      return inconclusive(
        `controller ${unmoved} took no notice, and nothing shows that A and B are one pair: check both addresses`,
      );
    }
    return withBenchEvidence(this.context, applied, expectation.before);
  }

  private async carryOut(event: string, { step, before }: Cleared, expectation: Expectation): Promise<Applied> {
    const { connection } = this.context;
    // Setting up takes time, and by then the pair may no longer be the one that the interlocks saw.
    const unready =
      step.setUp &&
      ((await step.setUp()) ??
        movedSince(expectation.before, await this.view.look(expectation.before), this.view.settled?.facts));
    if (unready) return { ...inconclusive(unready), withheld: true };
    const twoPairs = await doubtOfOnePair(this.view, connection.driver, step);
    if (twoPairs) return { ...inconclusive(`no event is applied until this is cured: ${twoPairs}`), withheld: true };
    const performed = await this.perform(event, step, expectation);
    if ('kind' in performed) return performed;
    const isExpected = (observed: Facts): boolean => expectation.fits({ ...performed.facts, ...observed });
    // Ctrl-C does not cut this short: the pair can be restored only from a state that is known.
    const roles = new RolePolls(before);
    const result = await settle(connection, { step, proof: performed.proof, roles, fits: isExpected });
    if (result.kind === 'inconclusive') {
      return inconclusive((await connection.detection.doubt(await this.view.look({}))) ?? result.reason);
    }
    this.view.noteSettled(result.snapshot);
    const doubt = await this.writeChecks.checkWiring(result.snapshot);
    if (doubt) return inconclusive(doubt);
    const unconfirmed = performed.byOperator && !result.shown;
    const facts = { ...performed.facts, ...result.facts };
    return { kind: 'settled', facts, transients: roles.transients, ...(unconfirmed && { unconfirmed }) };
  }

  private async perform(
    event: string,
    step: Step,
    { before, signal }: Expectation,
  ): Promise<Inconclusive | { proof: Awaited['proof']; facts?: Facts; byOperator?: boolean }> {
    const { connection, fixtures } = this.context;
    try {
      if (step.command && !connection.driver.cannot(event, before)) {
        const trouble = await step.command();
        return trouble ? inconclusive(trouble) : { proof: 'none' };
      }
      const acted = await fixtures.act(event, signal);
      if (acted.kind === 'failed') {
        const { reason, mayHaveActed, declined } = acted;
        return {
          ...inconclusive(reason),
          ...(!mayHaveActed && { withheld: true }),
          ...(declined && { giveUp: 'event' }),
        };
      }
      // An operator may pull the wrong cable, and a relay with good feedback may be wired to it.
      const kind = fixtures.kindOf(event);
      const isOutranked = kind !== 'protocol' && !connection.driver.unconfirmable?.(event, before);
      const proof = !acted.proven ? 'none' : isOutranked ? 'word' : 'instrument';
      return { proof, facts: acted.facts, byOperator: kind === 'operator' };
    } finally {
      if (swaps(event, step) || step.maySwap) this.writeChecks.spacing.note();
    }
  }
}
