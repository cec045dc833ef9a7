/** A figure for each size of controller: 2040, 4040 and 6040. */
export type BySize = readonly [number, number, number];

export interface Cpu {
  readonly name: string;
  readonly size: 0 | 1 | 2;
  readonly safety: boolean;
}

/** A coated controller, whose reference ends in C, has the figures of the plain one. */
export function cpuNamed(reference: string): Cpu | undefined {
  const name = reference.toUpperCase().replace(/[\s-]/g, '');
  const match = /^BMEH58([246])040([CS]?)$/.exec(name);
  if (!match) return undefined;
  return { name, size: match[1] === '2' ? 0 : match[1] === '4' ? 1 : 2, safety: match[2] === 'S' };
}

/** The coefficients of the transfer times. The guide gives them for safety controllers alone. */
export function coefficientsOf({ size }: Cpu): Readonly<Record<'k1' | 'k2' | 'k3' | 'k4', number>> {
  return size === 0 ? { k1: 32, k2: 23.6, k3: 46.4, k4: 34.5 } : { k1: 10, k2: 7.4, k3: 14.8, k4: 11 };
}

export function estimateNote({ safety }: Cpu): string | undefined {
  return safety
    ? undefined
    : "An estimate: the guide has no coefficients for this controller, so its safety twin's are used.";
}
