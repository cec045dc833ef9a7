import { addressFindings } from './address-plan';
import { capacityFindings } from './capacity';
import { compatibilityFindings } from './compatibility';
import { cpuNamed } from './cpus';
import { cycleTimeFindings } from './cycle-time';
import type { ChsSystem, Description, M580System } from './description';
import type { Finding } from './finding';
import { iecFindings } from './iec-heap';
import { moduleFindings } from './modules';
import { registerFindings } from './registers';
import { responseTimeFindings } from './response-time';
import { transferFindings } from './state-ram';
import { timingFindings } from './timing';

export interface Sizing {
  readonly version: 1;
  readonly family: string;
  /** `fail` if a limit is broken. A warning, or a check that lacks its input, does not fail. */
  readonly verdict: 'pass' | 'fail';
  readonly findings: readonly Finding[];
}

function ofM580(given: M580System): Finding[] {
  const cpu = cpuNamed(given.cpu);
  if (!cpu) throw new Error(`${JSON.stringify(given.cpu)} is not an M580 Hot Standby controller.`);
  const system = { ...given, cpu: cpu.name };
  return [
    capacityFindings,
    moduleFindings,
    compatibilityFindings,
    timingFindings,
    cycleTimeFindings,
    addressFindings,
    responseTimeFindings,
  ].flatMap((findings) => findings(system, cpu));
}

function ofChs(system: ChsSystem): Finding[] {
  return [
    ...(system.family === '984' ? [] : transferFindings(system)),
    ...registerFindings(system),
    ...(system.family === 'quantum-iec' ? iecFindings(system) : []),
  ];
}

/** Holds a system against the manuals' limits. */
export function size(description: Description): Sizing {
  const findings = 'cpu' in description ? ofM580(description) : ofChs(description);
  const verdict = findings.some(({ status }) => status === 'broken') ? 'fail' : 'pass';
  return { version: 1, family: description.family, verdict, findings };
}
