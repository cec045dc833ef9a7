import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ChsEmulation } from '../../../../adapters/chs/emulation/emulation';
import { EXCEPTION } from '../../../../adapters/modbus/bank';
import { readRig } from '../../../../adapters/rig/file/read-rig';
import { rigFamily } from '../../../../adapters/families';
import { timingOf } from '../../../../adapters/rig/timing';
import { scratch } from '../../../hsby';
import { HOST, clients, served } from '../../modbus/loopback';

const NOBODY = { read: () => EXCEPTION.gatewayTarget, write: () => EXCEPTION.gatewayTarget };

const folder = scratch();
let files = 0;

/** Opens the family's driver on this content of a rig file. */
export function driverOn(t, content, { writes = true } = {}) {
  const path = join(folder, `rig-${++files}.json`);
  writeFileSync(path, typeof content === 'string' ? content : JSON.stringify(content, null, 1));
  const rig = readRig(path);
  const pool = clients(t);
  return rigFamily(rig.family).open({
    rig,
    readers: pool,
    writers: writes ? pool : undefined,
    timing: timingOf(rig, 1),
  });
}

/**
 * A pair whose Modbus port 1 lies behind gateways, one for each controller and one on a line to both. A gateway says
 * at once that a unit is absent, and the pair moves only when told to, so no test waits for a time-out.
 */
export async function behindGateways(t, family, events, options = {}) {
  const pair = new ChsEmulation(family, { protocol: 'rtu', ...options });
  const apply = (...more) => more.forEach((event) => pair.settleAfter(event));
  apply(...events);
  const writes = [];
  const onRequest = (unit, code) => code > 4 && writes.push(unit);
  const gateway = async (...sides) => {
    const units = (unit) => sides.map((side) => pair.bank(side, unit)).find(Boolean) ?? NOBODY;
    return { address: `${HOST}:${(await served(t, units, { onRequest })).port}`, unit: 1 };
  };
  const [A, B, line] = [await gateway('A'), await gateway('B'), await gateway('A', 'B')];
  const bankOf = (side) => pair.bank(side, 1) ?? pair.bank(side, 129);
  return {
    A,
    B,
    line,
    apply,
    /** The unit id of each write that was received. */
    writes,
    scan: () => pair.advance(1000),
    peek: (side, register) => bankOf(side).read('holding', register - 400_001, 1)[0],
    poke: (side, register, value) => bankOf(side).write('holding', register - 400_001, [value]),
    driver: (changes = {}, access = {}) =>
      driverOn(t, { family, controllers: { A, B }, portSwap: true, map: pair.rigFile.map, ...changes }, access),
  };
}
