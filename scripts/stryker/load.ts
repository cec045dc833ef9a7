import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, sep } from 'node:path';
import { compileFunction } from 'node:vm';
import type * as Families from '../../adapters/families';
import type { Emulation, EmulationOptions } from '../../adapters/serve/emulation';
import type * as References from '../../adapters/simulation/references';
import type { Instrumented } from './mutants';

/** What Stryker's switches read and write. */
interface Switchboard {
  readonly activeMutant?: string;
  readonly mutantCoverage: { readonly static: Record<string, number> };
}

export interface Loaded {
  readonly openReference: typeof References.openReference;
  emulate(family: string, options: EmulationOptions): Emulation;
  /** How often each switch has been passed, by its id. */
  readonly reached: Readonly<Record<string, number>>;
}

const DIST = join(__dirname, '..', '..');
/** The references, and whatever leads to them. The Modbus drivers stay outside, and so are never mutated. */
const PRIVATE =
  /^reference\/|^adapters\/(families\.ts|simulation\/|(m580|chs|584)\/(index\.ts|simulation\/|faults\/|emulation\/))/;

/** A copy of the references and their adapters that shares nothing with any other copy, and has this code in it. */
export function load(code: Instrumented['code'], activeMutant?: string): Loaded {
  const switchboard: Switchboard = { activeMutant, mutantCoverage: { static: {} } };
  Object.assign(globalThis, { __stryker__: switchboard });
  const modules = new Map<string, { exports: unknown }>();

  function open(path: string): unknown {
    const outside = createRequire(path);
    const source = relative(DIST, path).replaceAll(sep, '/').replace(/\.js$/, '.ts');
    if (!PRIVATE.test(source)) return outside(path);
    let module = modules.get(path);
    if (module === undefined) {
      modules.set(path, (module = { exports: {} }));
      const inside = (name: string): unknown => (name.startsWith('.') ? open(outside.resolve(name)) : outside(name));
      const text = code[source] ?? readFileSync(path, 'utf8');
      const body = compileFunction(text, ['exports', 'module', 'require', '__dirname'], { filename: path });
      body(module.exports, module, inside, dirname(path));
    }
    return module.exports;
  }

  const { openReference } = open(join(DIST, 'adapters', 'simulation', 'references.js')) as typeof References;
  const { rigFamily } = open(join(DIST, 'adapters', 'families.js')) as typeof Families;
  const emulate: Loaded['emulate'] = (family, options) => rigFamily(family).emulate(options);
  return { openReference, emulate, reached: switchboard.mutantCoverage.static };
}
