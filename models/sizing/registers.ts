import { lesson, planningGuide } from '../chs/source';
import { everyScanArea } from '../chs/transfer-area';
import type { ChsSystem } from './description';
import { type Finding, compare, holds, unchecked, within } from './finding';
import { transferOf } from './state-ram';

const reference = (register: number): string => String(400_000 + register);
const lastSent = (system: ChsSystem): number => everyScanArea(system.stateRam, transferOf(system))['4x'];
const usesExtension = ({ family, controlledBy }: ChsSystem): boolean => family !== '984' && controlledBy !== 'block';

function commandFindings(system: ChsSystem): Finding[] {
  const { family, commandRegister, nontransfer } = system;
  const source = lesson(family === '984' ? 'Command Register In HSBY Block' : 'Specifying the Command Register');
  const first9000 = usesExtension(system) && transferOf(system).option === '12k-only';
  const last = Math.min(lastSent(system), first9000 ? 9000 : Infinity);
  const sent = {
    id: 'command.transferred',
    title: 'The command register travels on every scan',
    formula: `command register ≤ last 4x of every scan${first9000 ? ', and ≤ 409000' : ''}`,
    source,
    note:
      family === '984'
        ? "The lesson gives no size for a 984's transfer area, so the last configured register is taken."
        : undefined,
  };
  const apart = {
    id: 'command.outside-nontransfer',
    title: 'The command register lies outside the non-transfer area',
    formula: 'command register < start, or > start + length − 1',
    source,
  };
  if (commandRegister === undefined) return [unchecked(sent, ['commandRegister'])];
  const fits = commandRegister <= last;
  const travels = holds(sent, fits, `${reference(commandRegister)} ${fits ? '≤' : '>'} ${reference(last)}`);
  if (!nontransfer) return [travels, unchecked(apart, ['nontransfer'])];
  if (nontransfer.length === 0) return [travels];
  const end = nontransfer.start + nontransfer.length - 1;
  const outside = commandRegister < nontransfer.start || commandRegister > end;
  const worked = `${reference(commandRegister)} is ${outside ? 'outside' : 'within'} ${reference(nontransfer.start)} to ${reference(end)}`;
  return [travels, holds(apart, outside, worked)];
}

function lengthFinding(system: ChsSystem, length: number): Finding {
  const about = { id: 'nontransfer.length', title: 'Length of the non-transfer area', unit: 'registers' };
  if (usesExtension(system)) {
    const extension = { ...about, formula: 'length = 0, or ≥ 4', source: lesson('Configuration Extension Screen #2') };
    if (length > 0) return compare(extension, length, '≥', 4);
    return holds(
      { ...extension, note: 'Without the area there is no status register.' },
      false,
      '0 registers',
      'warning',
    );
  }
  const most = system.controllerBits === 16 ? 255 : 8000;
  const source = lesson(system.family === '984' ? 'HSBY Function Block' : 'Ladder Logic in a Hot Standby System');
  return within({ ...about, formula: `4 ≤ length ≤ ${most}`, source }, length, 4, most);
}

function nontransferFindings(system: ChsSystem): Finding[] {
  const inside = {
    id: 'nontransfer.inside',
    title: 'The non-transfer area lies within what travels on every scan',
    formula: 'start + length − 1 ≤ last 4x of every scan',
    source: lesson('The Nontransfer Area of State RAM'),
  };
  if (!system.nontransfer) return [unchecked(inside, ['nontransfer'])];
  const { start, length } = system.nontransfer;
  if (length === 0) return [lengthFinding(system, length)];
  const [end, last] = [start + length - 1, lastSent(system)];
  const status: Finding = {
    id: 'nontransfer.status',
    title: 'The status register',
    status: 'figure',
    formula: 'start + 2',
    worked: `${reference(start)} + 2 = ${reference(start + 2)}`,
    value: 400_002 + start,
    source: lesson('Defining the Nontransfer Area'),
  };
  const worked = `${reference(start)} + ${length} − 1 = ${reference(end)} ${end <= last ? '≤' : '>'} ${reference(last)}`;
  return [lengthFinding(system, length), holds(inside, end <= last, worked), status];
}

function modbusFindings({ modbusAddress }: ChsSystem): Finding[] {
  if (modbusAddress === undefined) return [];
  const about = {
    id: 'modbus-address',
    title: 'The Modbus address leaves room for the standby at n + 128',
    formula: '1 ≤ n ≤ 119',
    source: planningGuide('Modbus port address swapping'),
  };
  return [within(about, modbusAddress, 1, 119)];
}

export function registerFindings(system: ChsSystem): Finding[] {
  return [...commandFindings(system), ...nontransferFindings(system), ...modbusFindings(system)];
}
