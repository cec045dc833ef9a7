import type { RunResult } from '../../engine/result';
import { IDENTITY_PARTS, sameIdentity } from '../../models/vocabulary/identity';
import { PROJECT_SETTINGS, type ProjectKey } from '../../models/vocabulary/project';
import { SIDES } from '../../models/vocabulary/sides';
import { identified } from '../identity-text';
import { SYSTEM_KINDS } from '../run-text';
import { settingName, settingValue } from '../settings-text';
import type { Change } from './change';

function controllerChanges(before: RunResult, after: RunResult): Change[] {
  return SIDES.flatMap((side) =>
    IDENTITY_PARTS.flatMap(([part, words]): Change[] => {
      const [was, is] = [identified(before, side, part), identified(after, side, part)];
      if (!was || !is || sameIdentity(was.value, is.value)) return [];
      const says = `The ${words} of controller ${side} was ${was.value} (${was.source}), and is now ${is.value} (${is.source}).`;
      return [{ kind: 'identity', name: `${side}.${part}`, before: was.value, after: is.value, says }];
    }),
  );
}

/** A rig's name and address say where it was reached, not what it is. */
export function identityChanges(before: RunResult, after: RunResult): Change[] {
  const [was, is] = [before.system.kind, after.system.kind];
  const whole = [
    {
      name: 'family',
      before: before.family,
      after: after.family,
      says: `The family was ${before.family}, and is now ${after.family}.`,
    },
    {
      name: 'kind',
      before: was,
      after: is,
      says: `The system was ${SYSTEM_KINDS[was]}, and is now ${SYSTEM_KINDS[is]}.`,
    },
  ];
  return [
    ...whole.filter((each) => each.before !== each.after).map((each) => ({ kind: 'identity' as const, ...each })),
    ...controllerChanges(before, after),
  ];
}

function pinChanges(before: RunResult, after: RunResult): Change[] {
  const pinOf = ({ pinned }: RunResult, point: string): string | null => pinned[point]?.toSorted().join(' or ') ?? null;
  const worded = (pin: string | null): string => (pin === null ? 'not pinned' : `pinned to ${pin}`);
  return Object.keys({ ...before.pinned, ...after.pinned }).flatMap((point): Change[] => {
    const [was, is] = [pinOf(before, point), pinOf(after, point)];
    const says = `The open point ${point} was ${worded(was)}, and is now ${worded(is)}.`;
    return was === is ? [] : [{ kind: 'setting', name: `readings.${point}`, before: was, after: is, says }];
  });
}

/** The project's settings and the pins, which both decide what passes. */
export function settingChanges(before: RunResult, after: RunResult): Change[] {
  const project = (Object.keys(PROJECT_SETTINGS) as ProjectKey[]).flatMap((key): Change[] => {
    const [was, is] = [before.project?.[key], after.project?.[key]];
    const says = `"${settingName(key)}" was ${settingValue(was)}, and is now ${settingValue(is)}.`;
    return was === is ? [] : [{ kind: 'setting', name: key, before: was ?? null, after: is ?? null, says }];
  });
  return [...project, ...pinChanges(before, after)];
}
