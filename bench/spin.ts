import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promela, type Counts } from './counters';
import { demandSameSize, measureExplorer, SIZE_HEAD, sizeRow, type Size } from './explorer';
import { seconds, type Section } from './table';

const SIZES = [8, 8, 8, 8, 7, 7];

/** Runs a command line, and gives its output with the CPU seconds that the shell counted for it. */
function timed(command: string, cwd: string): { readonly output: string; readonly time: number } {
  const output = execFileSync('sh', ['-c', `${command} && times`], { cwd, encoding: 'utf8' });
  const ofChildren = [...output.matchAll(/(\d+)m([\d.]+)s/g)].slice(-2);
  return { output, time: ofChildren.reduce((sum, [, minutes, rest]) => sum + 60 * Number(minutes) + Number(rest), 0) };
}

function figure(output: string, label: string): number {
  const found = new RegExp(`([\\d.e+]+)\\s+${label}`).exec(output);
  if (!found) throw new Error(`Spin did not print "${label}":\n${output}`);
  return Number(found[1]);
}

function runSpin(sizes: Counts): Size & { readonly compile: number; readonly search: number; readonly bytes: number } {
  for (const tool of ['spin', 'gcc']) {
    if (spawnSync(tool, ['--version']).error) throw new Error(`This section needs ${tool}: apt-get install spin gcc.`);
  }
  const folder = mkdtempSync(join(tmpdir(), 'hsby-spin-'));
  try {
    writeFileSync(join(folder, 'counters.pml'), promela(sizes));
    const compile = timed('spin -a counters.pml && gcc -O2 -w -DSAFETY -DNOREDUCE -o pan pan.c', folder);
    // At its default depth Spin cuts the search short, and still reports no error. No path is longer than all states.
    const { output, time } = timed(`./pan -m${sizes.reduce((product, size) => product * size) + 100} -w20`, folder);
    if (output.includes('depth too small')) throw new Error('Spin cut its search short.');
    return {
      states: figure(output, 'states, stored'),
      // Spin counts its arrival in the initial state as a transition.
      transitions: figure(output, 'transitions') - 1,
      compile: compile.time,
      search: time,
      bytes: figure(output, 'total actual memory usage') * 2 ** 20,
    };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export async function againstSpin(): Promise<Section> {
  const [spin, ours] = [runSpin(SIZES), await measureExplorer(SIZES)];
  demandSameSize('Spin', spin, ours.value);
  const whole = spin.compile + spin.search;
  return {
    title: 'Exploration against Spin',
    rows: [
      SIZE_HEAD,
      sizeRow('The explorer, with the start of Node', ours.value, ours.secondsWithStart, ours.peakBytes),
      sizeRow('Spin, with its compile', spin, whole, spin.bytes),
      sizeRow('Spin, the search alone', spin, spin.search, spin.bytes),
    ],
    targets: [
      {
        figure: 'Exploration against Spin, its compile included',
        target: 'no slower',
        measured: `${seconds(ours.secondsWithStart)} against ${seconds(whole)}`,
        holds: ours.secondsWithStart <= whole,
      },
    ],
  };
}
