/** What `hsby init` writes for an M580 pair. */
import type { ShimPlacement } from '../rig/driver';
import { projectTemplate, RECORD_TEMPLATE } from '../rig/file/templates';
import { BLOCK_WORDS, identitySignals, unfitBase } from './driver/map';
import { xdd, xst, xsy } from './shim/exchange-files';
import { DEFAULT_BASE } from './shim/protocol';
import { LAST_SECTION, shimOf } from './shim/sections';
import { structuredText, variableList } from './shim/structured-text';
import { IDENTITY_WORDS } from './shim/variables';
import type { M580Family } from './simulation';

function signalsTemplate(identity: number | undefined): string {
  const given = Object.entries(identity === undefined ? {} : identitySignals(identity));
  return [
    '  signals:',
    ...given.map(([name, address]) => `    ${name}: "${address}"`),
    '    # remoteRegister: none # if the application uses REGISTER itself',
  ].join('\n');
}

function rigTemplate(family: M580Family, base: number, identity: number | undefined): string {
  return `# A hot-standby pair for hsby. Edit it, then check it with: hsby probe --rig rig.yaml
version: 1
family: ${family}

# IP addresses A and B, which follow the rotary switches and stay put at a switchover.
# Never join the two service ports: give each controller a path of its own.
controllers:
  A: { address: "192.0.2.11:502" }
  B: { address: "192.0.2.12:502" }

# The addresses that move. Without them, the requirements on them are not run.
# main: { address: "192.0.2.1:502" }
# mainPlusOne: { address: "192.0.2.2:502" }

# If the harness is plugged into the ring instead, say where. No ring break that cuts it off is then planned.
# attached: ring-at-A

map:
  base: "%MW${base}" # the shim owns %MW${base} to %MW${base + BLOCK_WORDS - 1}
${signalsTemplate(identity)}

${projectTemplate(family)}
${RECORD_TEMPLATE}
# tasks: { mastMs: 20, fastMs: 10, watchdogMs: 250 }
# timeouts: { startMs: 120000 } # the longest time from power-on to a role

# Once HSBY_LoopOut goes to 16 remote outputs that are wired back to HSBY_LoopIn:
# loopback: true

# What Modbus cannot do. An event without a fixture is reported as not run.
# relays:
#   bench: { address: "192.0.2.20:502", unit: 1 }
# fixtures:
#   "power-on:A": { coils: { "000001": on } }
#   "power-off:A": { coils: { "000001": off } }
#   "power-on:B": { coils: { "000002": on } }
#   "power-off:B": { coils: { "000002": off } }
#   "link:down": { command: ["./switch-port", "3", "down"] }
#   "link:up": { command: ["./switch-port", "3", "up"] }
#   "ring:*": operator
#   "ring:a-no-drops": none # no pulled cable makes these two on a plain ring
#   "ring:b-no-drops": none

# For an operator: your own names in the prompts and in the procedure, and whether they can be asked about the LEDs.
# cables: { link: "X3 at controller B", ring1: "W101", powerA: "breaker Q1", powerB: "breaker Q2" }
# operator: { seesLeds: true }

# Each hazard needs its own permission.
# permit: [no-primary, two-primaries, load, broadcast-storm]
`;
}

function checkPlaces(base: number, identity: number | undefined): void {
  const unfit = base % 2 === 0 ? unfitBase(base) : 'the block has 32-bit values, which must begin at even words.';
  if (unfit) throw new Error(`--base %MW${base}: ${unfit}`);
  if (identity === undefined) return;
  const words = `--identity %MW${identity}: its ${IDENTITY_WORDS} words`;
  if (identity + IDENTITY_WORDS > 0x10000) throw new Error(`${words} do not fit there. Move them down.`);
  if (identity + IDENTITY_WORDS > base && identity < base + BLOCK_WORDS) {
    throw new Error(
      `${words} overlap the block, %MW${base} to %MW${base + BLOCK_WORDS - 1}. Give free words outside it.`,
    );
  }
}

/** The files to import come in the order in which they must be imported. */
export function initFiles(family: M580Family, placement: ShimPlacement = {}): Record<string, string> {
  const { base = DEFAULT_BASE, identity, runAfterTransfer } = placement;
  checkPlaces(base, identity);
  const safety = family === 'm580-safety';
  const identityOffset = identity === undefined ? undefined : identity - base;
  const { first, variables } = shimOf({ safety, runAfterTransfer, identityOffset });
  return {
    'rig.yaml': rigTemplate(family, base, identity),
    'HSBY_Types.xdd': xdd(variables),
    // The global area of a safety project takes no located variable, so they must not come in with the section.
    ...(safety && { 'HSBY_Variables.xsy': xsy(variables, base) }),
    [`${first.name}.xst`]: xst(first, safety ? [] : variables, base),
    [`${LAST_SECTION.name}.xst`]: xst(LAST_SECTION),
    [`${first.name}.st`]: `${variableList(variables, base)}\n${structuredText(first.statements)}`,
    [`${LAST_SECTION.name}.st`]: structuredText(LAST_SECTION.statements),
  };
}
