import { guide } from '../m580/source';
import { type Cpu, cpuNamed } from './cpus';
import type { M580System } from './description';
import { type Finding, holds } from './finding';

export function compatibilityFindings({ applicationBuiltFor }: M580System, cpu: Cpu): Finding[] {
  if (applicationBuiltFor === undefined) return [];
  const about = {
    id: 'application.compatible',
    title: 'The application fits the controller',
    formula:
      'built for an M580 Hot Standby controller of the same kind, safety or not, and of the same or a smaller size',
    source: guide('Controller Compatibility'),
  };
  const builtFor = cpuNamed(applicationBuiltFor);
  const worked = `built for ${builtFor?.name ?? applicationBuiltFor}, loaded into ${cpu.name}`;
  if (builtFor?.safety !== cpu.safety) return [holds(about, false, worked)];
  if (!cpu.safety) return [holds(about, builtFor.size <= cpu.size, worked)];
  if (builtFor.size === cpu.size) return [holds(about, true, worked)];
  return [
    holds({ ...about, note: 'The guide has no table for two sizes of safety controller.' }, false, worked, 'warning'),
  ];
}
