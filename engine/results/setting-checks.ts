import { groupsOf } from '../../models/vocabulary/groups';
import { at } from '../collections/at';
import type { SettingCheck } from '../contracts/setting-check';

function joined(checks: readonly SettingCheck[]): SettingCheck {
  const doubted = checks.find(({ status }) => status === 'in doubt');
  if (doubted) return doubted;
  const first = checks.find(({ status }) => status === 'partly checked') ?? at(checks, 0);
  const alsoFits = first.alsoFits.filter((value) => checks.every((each) => each.alsoFits.includes(value)));
  return alsoFits.length > 0 ? { ...first, alsoFits } : { key: first.key, status: 'confirmed', alsoFits };
}

/** Those of a run's shards. A value that one shard ruled out is ruled out. */
export function joinedChecks(checks: readonly SettingCheck[]): SettingCheck[] | undefined {
  return checks.length === 0 ? undefined : groupsOf(checks, ({ key }) => key).map(joined);
}
