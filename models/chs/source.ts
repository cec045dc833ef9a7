import type { Source } from '../contract';

export function lesson(heading: string): Source {
  return { document: 'Modicon Hot Standby training lesson (Quantum CHS, Quantum IEC, 984 and 584)', heading };
}

export function planningGuide(heading: string): Source {
  return { document: 'Quantum Hot Standby Planning and Installation Guide (840 USE 106 00)', heading };
}
