import { guide } from '../m580/source';
import { coefficientsOf, estimateNote, type Cpu } from './cpus';
import { missingKeys } from './cycle-time';
import { tasksOf, type M580System, type Task, type TaskName } from './description';
import { figure, shown, total, unchecked, type Finding } from './finding';

const source = guide('Application Response Time for M580 Hot Standby Controllers');
const SAFETY_MODULE_MS = 6;
const DETECTION_MS = 15;

/** The terms of a sum, by the names that the formula gives them. */
type Terms = Readonly<Record<string, number>>;

function swapTransfer(system: M580System, cpu: Cpu): Finding {
  const about = {
    id: 'response.swap-transfer',
    title: 'Transfer time at a swap',
    formula: 'max((K3 × KB + K4 × DFBs) / 1000, SAFE period), with the KB and DFBs of SAFE counted twice',
    unit: 'ms',
    source,
    note: estimateNote(cpu),
  };
  const needs = missingKeys(system, ['exchangedKB', 'dfbs']);
  if (needs.length > 0) return unchecked(about, needs);
  const weighted = (key: keyof Task): number =>
    tasksOf(system).reduce((sum, { name, task }) => sum + (name === 'safe' ? 2 : 1) * (task[key] ?? 0), 0);
  const { k3, k4 } = coefficientsOf(cpu);
  const [kB, dfbs, safeMs] = [weighted('exchangedKB'), weighted('dfbs'), system.tasks?.safe?.periodMs ?? 0];
  return figure(about, {
    value: Math.max((k3 * kB + k4 * dfbs) / 1000, safeMs),
    sum: `max((${k3} × ${shown(kB)} + ${k4} × ${shown(dfbs)}) / 1000, ${shown(safeMs)})`,
  });
}

/** A task is delayed by those of higher priority: FAST, then SAFE. */
function multitaskJitter({ tasks }: M580System, name: TaskName): number {
  const [fast, safe] = [tasks?.fast?.periodMs ?? 0, tasks?.safe?.periodMs ?? 0];
  return { mast: safe + fast, safe: fast, fast: 0 }[name];
}

function noteOn({ response }: M580System, cpu: Cpu): string | undefined {
  const notes = [];
  if (!cpu.safety) notes.push('An estimate: the guide gives this sum for safety controllers.');
  const left = (['inputNetworkMs', 'outputNetworkMs'] as const).filter((key) => response?.[key] === undefined);
  if (left.length > 0)
    notes.push(`Too low by the network times: give ${left.map((key) => `response.${key}`).join(' and ')}.`);
  return notes.join(' ') || undefined;
}

export function responseTimeFindings(system: M580System, cpu: Cpu): Finding[] {
  const { response = {} } = system;
  const transfer = swapTransfer(system, cpu);
  const times = tasksOf(system).flatMap(({ name, label, task: { periodMs } }) => {
    const restartMs = name === 'mast' ? 0 : periodMs;
    const cases: readonly [id: string, when: string, extra: Terms][] = [
      ['running', 'when running', {}],
      ['switchover', 'at a switchover', { detection: DETECTION_MS, 'restart jitter': restartMs }],
      [
        'swap',
        'at a swap',
        { transfer: transfer.value ?? 0, 'restart jitter': name === 'fast' ? Math.min(periodMs, 5) : restartMs },
      ],
    ];
    return cases.map(([id, when, extra]) => {
      const terms: Terms = {
        'input module': response.inputModuleMs ?? SAFETY_MODULE_MS,
        'input network': response.inputNetworkMs ?? 0,
        'lost scan': periodMs,
        'effective scan': periodMs,
        'multitask jitter': multitaskJitter(system, name),
        ...extra,
        'output network': response.outputNetworkMs ?? 0,
        'output module': response.outputModuleMs ?? SAFETY_MODULE_MS,
      };
      const about = {
        id: `response.${name}.${id}`,
        title: `Response time of ${label} ${when}`,
        formula: Object.keys(terms).join(' + '),
        unit: 'ms',
        source,
        note: noteOn(system, cpu),
      };
      if (id === 'swap' && transfer.needs) return unchecked(about, transfer.needs);
      return figure(about, total(terms));
    });
  });
  return [transfer, ...times];
}
