import type { Applied, Expectation } from '../../engine/system';
import type { Model } from '../../models/contract';
import { isMove } from '../rig/hazards';
import { DISTURBED, PAUSED, SKIPPED, SLIPPED, type BenchOperator } from './bench-operator';
import { expectedRoles, seenRoles } from './wording';

export interface AttendedStep {
  readonly model: Pick<Model, 'events' | 'roles'>;
  readonly event: string;
  readonly expectation: Expectation;
  apply(): Promise<Applied>;
}

/** After a pause the event begins afresh, so that the interlocks see the pair as it is then. */
async function pastPauses(operator: BenchOperator, { model, expectation, apply }: AttendedStep): Promise<Applied> {
  for (;;) {
    await operator.beforeEvent(expectation.signal);
    if (expectation.signal?.aborted) return { kind: 'inconclusive', reason: 'interrupted', withheld: true };
    operator.expected = expectation.isUnjudged ? undefined : expectedRoles(model.roles, expectation);
    const applied = await apply();
    if (applied.kind !== 'inconclusive' || applied.reason !== PAUSED) return applied;
  }
}

/**
 * The operator's eyes are the bench's instrument for what no fixture records. If they find that somebody has moved
 * something, what the pair did is void.
 */
export async function afterALook(
  operator: BenchOperator,
  applied: Applied,
  { fits, signal }: Expectation,
): Promise<Applied> {
  const isSettled = applied.kind === 'settled';
  if (isSettled ? fits(applied.facts) : !applied.unprompted && !isMove(applied.reason)) return applied;
  if (!(await operator.findsMoved(isSettled ? seenRoles(applied.facts) : applied.reason, signal))) return applied;
  return { kind: 'inconclusive', reason: DISTURBED, otherHand: true, ...(!isSettled && { withheld: true }) };
}

/**
 * Applies an event with an operator at the bench, and shows them its result. A step in which they own to a slip is
 * void: it says nothing of the pair, for or against, and the engine takes it again.
 */
export async function attend(operator: BenchOperator, step: AttendedStep): Promise<Applied> {
  const { model, event, expectation } = step;
  const applied = await pastPauses(operator, step);
  const text = model.events.find(({ name }) => name === event)?.says ?? event;
  const seen = applied.kind === 'settled' ? seenRoles(applied.facts) : applied.reason;
  if (applied.kind === 'settled' && expectation.isUnjudged) {
    operator.cabling.happened(event);
    operator.tell({ kind: 'info', text: `Bringing the pair back: ${text}. Now ${seen}.` });
    return applied;
  }
  if (applied.kind === 'settled' && expectation.fits(applied.facts)) {
    operator.cabling.happened(event);
    operator.tell({ kind: 'step', text, status: 'passed', reason: seen });
    return applied;
  }
  // Whether a misfit is a failure is for the judge to say, once the operator has.
  const reason = applied.kind === 'settled' ? `not what the manuals allow (${seen})` : seen;
  operator.tell({ kind: 'step', text, status: seen === SKIPPED ? 'not run' : 'inconclusive', reason });
  if (seen !== SLIPPED && !operator.hasActed) {
    if (applied.kind === 'settled') operator.cabling.happened(event);
    else if (!applied.withheld) operator.cabling.forget();
    return afterALook(operator, applied, expectation);
  }
  const choice = seen === SLIPPED ? 'retry' : await operator.accountFor(seen, expectation.signal);
  if (applied.kind === 'settled' && choice !== 'retry') operator.cabling.happened(event);
  else if (applied.kind === 'settled' || !applied.withheld) operator.cabling.forget();
  if (applied.kind === 'inconclusive' && applied.giveUp === 'rig') return applied;
  if (choice === 'retry') return { kind: 'inconclusive', reason: SLIPPED, otherHand: true };
  return choice === 'skip' && applied.kind === 'inconclusive' ? { ...applied, giveUp: 'event' } : applied;
}
