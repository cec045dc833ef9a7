import type { Alternative } from '../contract';
import { PROJECT_SETTINGS, type Project, type ProjectKey } from '../vocabulary/project';
import type { EventName } from './events';
import type { Settings } from './settings';

type Trial = (settings: Settings, other: Project) => readonly EventName[] | undefined;

/** A power cut may give a warm start, and RESET may end in Stop in any project, so neither will do for a cold one. */
function coldStartOf(side: 'A' | 'B', { startInRun }: Settings): EventName[] {
  return [`power-off:${side === 'A' ? 'B' : 'A'}`, 'restart:cold', ...(startInRun ? [] : [`run:${side}` as const])];
}

/** What the DDT shows needs no trial. The change of the application comes last, since it is the dearest to undo. */
const TRIALS: Readonly<Partial<Record<ProjectKey, Trial>>> = {
  modifications: () => undefined,
  standbyRuns: () => undefined,
  ringLink: () => undefined,
  fastTask: () => undefined,
  drops: ({ drops }, other) => (drops === 0 ? ['ring:dead'] : other.drops === 0 ? ['ring:b-no-drops'] : undefined),
  coldStartOnly: ({ startInRun }) => [...(startInRun ? (['stop:B'] as const) : []), 'power-off:B', 'power-on:B'],
  startInRun: () => ['power-off:B', 'restart:cold'],
  onlineA: (settings) => coldStartOf('A', settings),
  onlineB: (settings) => coldStartOf('B', settings),
  onlineModification: ({ modifications }) => (modifications > 0 ? ['allow:logic', 'modify:code'] : undefined),
};

/** Of a count, its neighbours and 0 stand for the rest. */
function otherValues(key: ProjectKey, stated: unknown): unknown[] {
  const { values } = PROJECT_SETTINGS[key];
  if (!('max' in values)) return values.filter((value) => value !== stated);
  const counts = new Set([0, Number(stated) - 1, Number(stated) + 1]);
  return [...counts].filter((count) => count !== stated && count >= 0 && count <= values.max);
}

export function alternativesOf(settings: Settings): Alternative[] {
  return (Object.entries(TRIALS) as [ProjectKey, Trial][]).flatMap(([key, trial]) => {
    const stated = settings.stated[key];
    const others = stated === undefined ? [] : otherValues(key, stated).map((value): Project => ({ [key]: value }));
    return others.map((other) => ({ settings: other, trial: trial(settings, other) }));
  });
}
