export type Words = readonly number[];

export interface Variable {
  readonly name: string;
  /** Its length is the variable's size in words. */
  readonly initial: Words;
  readonly exchanged: boolean;
  readonly retained: boolean;
}

/** One build of a project. It never changes, so two controllers hold the same build if they hold the same object. */
export interface Application {
  readonly project: number;
  /** Raised by an offline rebuild. */
  readonly build: number;
  /** How many online changes it has had. */
  readonly changes: number;
  readonly maxChanges: number;
  readonly variables: readonly Variable[];
  /**
   * Beside its variables a project has exchanged arrays that the program never touches, so only their sizes matter.
   * Online changes delete spare ones and add new ones, each in a fixed order, and the supply never runs out.
   */
  readonly arrays: { readonly deleted: number; readonly added: number; readonly bytes: readonly number[] };
  /** The revision of each SFC chart, of the I/O configuration, and of the SAFE program. */
  readonly charts: readonly number[];
  readonly configuration: number;
  readonly safeProgram: number;
}

export const CHART_COUNT = 3;

export function newApplication(variables: readonly Variable[], arrayBytes: readonly number[]): Application {
  return {
    project: 0,
    build: 0,
    changes: 0,
    maxChanges: 20,
    variables,
    arrays: { deleted: 0, added: 0, bytes: arrayBytes },
    charts: new Array<number>(CHART_COUNT).fill(0),
    configuration: 0,
    safeProgram: 0,
  };
}

export function sameBuild(one: Application, other: Application): boolean {
  return one.project === other.project && one.build === other.build;
}

/** The bytes of exchanged data that `one` declares and `other` does not. */
export function bytesOnlyIn(one: Application, other: Application): number {
  const { bytes } = one.arrays;
  let sum = 0;
  for (let n = other.arrays.added; n < one.arrays.added; n++) sum += bytes[(2 * n) % bytes.length] ?? 0;
  for (let n = one.arrays.deleted; n < other.arrays.deleted; n++) sum += bytes[(2 * n + 1) % bytes.length] ?? 0;
  return sum;
}
