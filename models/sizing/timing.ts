import { guide } from '../m580/source';
import { type M580System, type TaskName, tasksOf } from './description';
import { type Finding, type Quantity, compare, figure, shown, unchecked, within } from './finding';

const TASK_TABLE = guide('Setting Hold Up Time for RIO Drops');
const HOLD_UP = guide('Configuring Hold Up Time for Drops and Devices');
const NOC_WATCHDOG = {
  document: 'Control Expert help, controller switchover',
  heading: 'Switchover Effect on Communication Module State',
};

const DEFAULT_WATCHDOG_MS = 250;
const SHORTEST_PERIOD_MS: Record<TaskName, number> = { mast: 1, fast: 1, safe: 10 };
const LONGEST_WATCHDOG_MS: Record<TaskName, number> = { mast: 1500, fast: 500, safe: 500 };

function taskFindings(system: M580System): Finding[] {
  const hasNoc = ['BMENOC0301', 'BMENOC0311', 'BMENOC0321'].some((name) => system.modules?.[name]);
  return tasksOf(system).flatMap(({ name, label, task }) => {
    const about = (id: string, formula: string) =>
      ({ id: `tasks.${name}.${id}`, title: `${label} ${id}`, formula, unit: 'ms', source: TASK_TABLE }) as const;
    const [shortest, longest, least] = [SHORTEST_PERIOD_MS[name], LONGEST_WATCHDOG_MS[name], system.ccotf ? 64 : 10];
    const period = within(about('period', `${shortest} ≤ period ≤ 255`), task.periodMs, shortest, 255);
    const watchdog = about('watchdog', `${least}${system.ccotf ? ' (with CCOTF)' : ''} ≤ watchdog ≤ ${longest}`);
    const watchdogMs = task.watchdogMs ?? (name === 'mast' ? DEFAULT_WATCHDOG_MS : undefined);
    if (watchdogMs === undefined) return [period, unchecked(watchdog, [`tasks.${name}.watchdogMs`])];
    const note = task.watchdogMs === undefined ? 'The default watchdog is assumed.' : undefined;
    const findings = [period, within({ ...watchdog, note }, watchdogMs, least, longest)];
    if (!hasNoc || name === 'safe') return findings;
    const noc = {
      ...about('watchdog-with-noc', 'watchdog ≥ 250'),
      title: `${label} watchdog with a BMENOC module`,
      source: NOC_WATCHDOG,
      note: name === 'fast' ? 'This binds FAST only if it is the task of such a module.' : undefined,
    };
    return [...findings, compare(noc, watchdogMs, '≥', 250, name === 'fast' ? 'warning' : 'broken')];
  });
}

function holdUpFindings({ tasks, holdUp = {} }: M580System): Finding[] {
  const watchdogMs = tasks?.mast.watchdogMs ?? DEFAULT_WATCHDOG_MS;
  const byDefault: Quantity = { value: 4 * watchdogMs, sum: `4 × ${shown(watchdogMs)}` };
  const kinds = [
    { id: 'drops', what: 'the drops', ms: holdUp.dropsMs ?? byDefault.value, extra: 0 },
    { id: 'modbus-tcp', what: 'Modbus TCP devices', ms: holdUp.modbusTcpMs, extra: 600 },
    { id: 'ethernet-ip', what: 'EtherNet/IP devices', ms: holdUp.etherNetIpMs, extra: 5000 },
  ];
  const common = { unit: 'ms', source: HOLD_UP };
  return [
    figure(
      { ...common, id: 'hold-up.default', title: 'Default hold-up time', formula: '4 × MAST watchdog' },
      byDefault,
    ),
    ...kinds.flatMap(({ id, what, ms, extra }) => {
      if (ms === undefined) return [];
      const [relation, plus] = extra ? (['>', ` + ${extra}`] as const) : (['≥', ''] as const);
      const range = {
        ...common,
        id: `hold-up.${id}.range`,
        title: `Hold-up time of ${what}`,
        formula: '50 ≤ hold-up ≤ 65530',
      };
      const enough = {
        ...common,
        id: `hold-up.${id}`,
        title: `Hold-up time of ${what} outlasts a switchover`,
        formula: `hold-up ${relation} 4.4 × MAST period${plus}`,
      };
      if (!tasks) {
        // A default that follows from another default says nothing of this system.
        const isGiven = id !== 'drops' || holdUp.dropsMs !== undefined;
        const inRange = isGiven ? within(range, ms, 50, 65_530) : unchecked(range, ['holdUp.dropsMs']);
        return [inRange, unchecked(enough, ['tasks.mast.periodMs'])];
      }
      const needed = { value: 4.4 * tasks.mast.periodMs + extra, sum: `4.4 × ${shown(tasks.mast.periodMs)}${plus}` };
      return [within(range, ms, 50, 65_530), compare(enough, ms, relation, needed)];
    }),
  ];
}

export function timingFindings(system: M580System): Finding[] {
  return [...taskFindings(system), ...holdUpFindings(system)];
}
