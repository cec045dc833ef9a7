import type { Command } from 'commander';
import { size } from '../../models/sizing';
import { EXIT_STATUS } from '../output/exit-status';
import { sizingText } from '../output/sizing-text';

async function sizeFile(path: string, flags: { readonly json?: boolean }): Promise<void> {
  const { readDescription } = await import('../../adapters/files/sizing/read-description.js');
  const sizing = size(readDescription(path));
  console.log(flags.json ? JSON.stringify(sizing) : sizingText(sizing));
  process.exitCode = EXIT_STATUS[sizing.verdict];
}

export function register(program: Command): void {
  program
    .command('sizing')
    .summary("check a configuration against the manuals' limits")
    .description(
      "Check a description of a system against the manuals' limits, and work out its response times or its transfer area. " +
        'Exits 1 if a limit is broken, and 3 if none could be checked.',
    )
    .argument('<file>', 'YAML or JSON; see docs/reference/sizing-file.md and examples/sizing/')
    .option('--json', 'print JSON')
    .addHelpText('after', '\nExample:\n  hsby sizing examples/sizing/m580.yaml')
    .action(sizeFile);
}
