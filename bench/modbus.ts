import { apart } from './apart';
import { measureRoundTrips } from './round-trips';
import { count, megabytes, seconds, type Section } from './table';

export async function roundTrips(): Promise<Section> {
  const { value, seconds: time, peakBytes } = await apart(require.resolve('./round-trips'), measureRoundTrips);
  const ratio = value.ratio.toFixed(2);
  return {
    title: 'Modbus round trips',
    rows: [
      ['Registers', 'Modbus, a second', 'Raw socket, a second', 'Median ratio', 'CPU time', 'Peak memory'],
      [count(value.registers), count(value.modbus), count(value.raw), ratio, seconds(time), megabytes(peakBytes)],
    ],
    targets: [
      {
        figure: 'Modbus round trips against a raw socket',
        target: 'at least 0.5',
        measured: ratio,
        holds: value.ratio >= 0.5,
      },
    ],
  };
}
