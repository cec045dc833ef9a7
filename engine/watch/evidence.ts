import type { Model, Side } from '../../models/contract';
import { lasting } from '../../models/vocabulary/durations';
import { roleInWords } from '../../models/vocabulary/role-words';
import { partnerOf, SIDES } from '../../models/vocabulary/sides';
import { stepsOf, type Sequence } from './sequences';
import { isRunningOn, type Switchover } from './switchovers';
import { allOf, type Poll } from './watched';
import { firstOf, shown } from './wording';

/** The steps of a sequence at which this controller took over. */
function takeovers<S>(model: Model<S>, side: Side, sequence: Sequence<S>): NonNullable<Sequence<S>['last']>[] {
  const isPrimary = (state: S): boolean => model.roleOf(state, side) === 'primary';
  return stepsOf(sequence).filter(({ before, outcome }) => !isPrimary(before.state) && isPrimary(outcome.state));
}

/** The fields that hold, since the switchover, what neither controller's held before. The rest have merely changed places with the roles. */
function newValues({ from, before, left }: Switchover, after: Poll): string[] {
  const was = allOf(before);
  return [from, partnerOf(from)].flatMap((side) =>
    Object.entries(after.facts).flatMap(([field, fact]) => {
      if (!field.startsWith(`${side}.`) || field === `${side}.role` || was[field] === undefined) return [];
      const isOld = SIDES.some((each) => shown(was[each + field.slice(1)]) === shown(fact));
      return isOld || fact === false || shown(left.facts[field]) !== shown(fact) ? [] : [`${field} is ${shown(fact)}`];
    }),
  );
}

/** Whether in every sequence the event that moved control left a mark that is still there. */
function leavesMark<S>(model: Model<S>, { from, to }: Switchover, sequences: readonly Sequence<S>[]): boolean {
  const hasMark = (sequence: Sequence<S>): boolean =>
    takeovers(model, to, sequence).some(({ before, outcome }) => {
      const [was, became, is] = [before.state, outcome.state, sequence.state].map((state) => ({
        ...model.setting(state),
        role: model.roleOf(state, from).replace('standby', 'primary'),
      })) as Record<string, unknown>[];
      return Object.keys(was ?? {}).some((name) => was?.[name] !== became?.[name] && became?.[name] === is?.[name]);
    });
  return sequences.length > 0 && sequences.every(hasMark);
}

/** Whether nothing more has befallen the old primary since. */
function isAsLeft({ from, left }: Switchover, later: Poll): boolean {
  const conditionIn = (poll: Poll): string =>
    isRunningOn(poll, from) ? 'running' : `${poll.contact[from]} ${shown(allOf(poll)[`${from}.role`])}`;
  return conditionIn(left) === conditionIn(later);
}

function durationOf({ measured, withinMs }: Switchover): string {
  const detection = measured['switchover.detectionMs'];
  return detection === undefined ? `within ${lasting(withinMs)}` : `in ${shown(detection)} ms`;
}

/**
 * One line for the log. `after` is the next stable period, with the sequences that explain it if this was the only switchover
 * on the way there. A swap leaves the pair as a spurious switchover does, so it is named only if it was counted.
 */
export function describeSwitchover<S>(
  model: Model<S>,
  switchover: Switchover,
  after: { readonly poll: Poll; readonly sequences: readonly Sequence<S>[] } | undefined,
): { text: string; evidence: string[] } {
  const { from, to, isBrief, left: poll } = switchover;
  const role = allOf(poll)[`${from}.role`];
  const hasGone =
    role !== undefined && [role].flat().every((each) => !['primary', 'standby', 'wait'].includes(String(each)));
  const isMarked =
    after !== undefined && isAsLeft(switchover, after.poll) && leavesMark(model, switchover, after.sequences);
  const state =
    poll.contact[from] === 'silent' ? [`${from} does not answer`] : hasGone ? [`${from} is ${roleInWords(role)}`] : [];
  const signs = [...switchover.signs].filter((sign) => !hasGone || sign !== `${from} was ${roleInWords(role)}`);
  const marks = isMarked && state.length === 0 ? newValues(switchover, after.poll) : [];
  const evidence = [...new Set([...state, ...signs, ...marks])];
  const what = isBrief
    ? `Switchover from ${from} to ${to} and back, within ${lasting(switchover.withinMs)}.`
    : `Switchover from ${from} to ${to} ${durationOf(switchover)}.`;
  if (evidence.length === 0) return { text: `${what} Unexplained: nothing that was seen shows a cause.`, evidence };
  const steps = isMarked ? after.sequences.flatMap((sequence) => takeovers(model, to, sequence)) : [];
  const causes = [...new Set(steps.map(({ event }) => event))];
  const fitting = causes.length > 0 ? ` That fits: ${firstOf(causes, 4)}.` : '';
  return { text: `${what} Evidence: ${firstOf(evidence, 4)}.${fitting}`, evidence };
}
