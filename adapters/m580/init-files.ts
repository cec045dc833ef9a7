/** What `hsby init` writes for an M580 pair. */
import { BLOCK_WORDS, unfitBase } from './driver/map';
import { DEFAULT_BASE } from './shim/protocol';
import { firstSection, LAST_SECTION } from './shim/sections';
import { structuredText, variableList } from './shim/structured-text';
import { DECLARED } from './shim/variables';
import { xst } from './shim/xst';
import type { M580Family } from './simulation';

function rigTemplate(family: M580Family, base: number): string {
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
  # signals:
  #   remoteRegister: none # if the application uses REGISTER itself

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

# Each hazard needs its own permission.
# permit: [no-primary, two-primaries, load, broadcast-storm]
`;
}

export function initFiles(family: M580Family, base = DEFAULT_BASE): Record<string, string> {
  const unfit = base % 2 === 0 ? unfitBase(base) : 'the block has 32-bit values, which must begin at even words.';
  if (unfit) throw new Error(`--base %MW${base}: ${unfit}`);
  const first = firstSection(family === 'm580-safety');
  return {
    'rig.yaml': rigTemplate(family, base),
    [`${first.name}.xst`]: xst(first, DECLARED, base),
    [`${LAST_SECTION.name}.xst`]: xst(LAST_SECTION, [], base),
    [`${first.name}.st`]: `${variableList(DECLARED, base)}\n${structuredText(first.statements)}`,
    [`${LAST_SECTION.name}.st`]: structuredText(LAST_SECTION.statements),
  };
}
