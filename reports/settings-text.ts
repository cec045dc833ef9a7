import type { SettingCheck } from '../engine/contracts/setting-check';
import type { RunResult } from '../engine/result';
import { groupsOf } from '../models/vocabulary/groups';
import {
  PROJECT_SETTINGS,
  projectKeysOf,
  settingsOf,
  type Project,
  type ProjectKey,
} from '../models/vocabulary/project';
import { capitalised } from './wording';

/** Where the programming tool has no name of its own for a setting. */
const NAMES: Readonly<Partial<Record<ProjectKey, string>>> = {
  drops: 'Remote drops',
  ringLink: 'Ethernet link between the controllers',
  fastTask: 'FAST task',
  concept: 'Version of Concept',
};

const SECTIONS = { all: 'all sections', first: 'the first section', chosen: 'chosen sections', none: 'no section' };

export function settingName(key: ProjectKey): string {
  return NAMES[key] ?? PROJECT_SETTINGS[key].says.replace(/,.*/, '');
}

export function settingValue(value: Project[ProjectKey]): string {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  return Object.entries(SECTIONS).find(([name]) => name === value)?.[1] ?? String(value ?? 'not stated');
}

function statedKeys(project: Project): ProjectKey[] {
  return (Object.keys(PROJECT_SETTINGS) as ProjectKey[]).filter((key) => project[key] !== undefined);
}

/** The stated settings that the pair did not bear out. The reference is given them, so there it is no question. */
function unconfirmed({ project = {}, settingChecks = [], system }: RunResult): SettingCheck[] {
  return (system.kind === 'reference' ? [] : statedKeys(project))
    .map(
      (key): SettingCheck =>
        settingChecks.find((each) => each.key === key) ?? { key, status: 'not checked', alsoFits: [] },
    )
    .filter(({ status }) => status !== 'confirmed');
}

function remarkOn({ key, status, alsoFits }: SettingCheck): string {
  const others = alsoFits.map((value) => settingValue(value as Project[ProjectKey])).join(' or ');
  if (status === 'in doubt') return `${settingName(key)} ("${others}" would explain a defect)`;
  return status === 'partly checked' ? `${settingName(key)} (not told from ${others})` : settingName(key);
}

/** For a client. Undefined for a family that has no settings. */
export function statedSettings(result: RunResult): string | undefined {
  const { project = {}, family } = result;
  const stated = statedKeys(project);
  if (stated.length === 0) return projectKeysOf(family).length > 0 ? 'None stated' : undefined;
  const remarks = groupsOf(unconfirmed(result), ({ status }) => status).map(
    (checks) => `${capitalised(checks[0]?.status ?? '')}: ${checks.map(remarkOn).join('; ')}`,
  );
  return [stated.map((key) => `${settingName(key)}: ${settingValue(project[key])}`).join('; '), ...remarks].join('. ');
}

/** For an engineer: `KEY=VALUE` of each stated setting, marked unless the pair bore it out. */
export function settingsLine(result: RunResult): string | undefined {
  const statuses = new Map<string, string>(unconfirmed(result).map(({ key, status }) => [key, ` (${status})`]));
  const settings = settingsOf(result.project).map((each) => each + (statuses.get(each.replace(/=.*/, '')) ?? ''));
  return settings.join(', ') || undefined;
}

/** A line for each stated setting that is in doubt, or whose trial was not made. */
export function settingNotes(result: RunResult): string[] {
  return unconfirmed(result).flatMap(({ key, status, alsoFits, reason }) => {
    if (status !== 'in doubt') return reason === undefined ? [] : [`${key} was not checked. ${reason}`];
    const lines = alsoFits.map((value) => `"${key}: ${value}"`).join(' or ');
    const where = PROJECT_SETTINGS[key].says;
    return [`A project with ${lines} would explain a defect. Hold the rig file against the project: ${where}.`];
  });
}
