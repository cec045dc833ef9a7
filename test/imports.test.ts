import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ESLint } from 'eslint';
import { ROOT } from './hsby';

const eslint = new ESLint({ cwd: ROOT });

async function isRefused(filePath, line) {
  const [{ messages }] = await eslint.lintText(`${line}\n`, { filePath });
  return messages.some(({ ruleId }) => ruleId?.endsWith('no-restricted-imports'));
}

for (const [file, line, refused] of [
  ['reference/m580/x.ts', "import type { Side } from '../../models/contract';", true],
  ['models/m580/rules/x.ts', "import { Pair } from '../../../reference/m580';", true],
  ['engine/x.ts', "import { modelOf } from '../models/families';", true],
  ['engine/x.ts', "import type { Model } from '../models/contract';", false],
  ['adapters/reference/m580/faults/x.ts', "import { m580 } from '../../../../models/m580';", true],
  ['adapters/reference/x.ts', "import { Clock } from '../../reference/clock';", false],
  ['reports/x.ts', "import { fits } from '../models/vocabulary/facts';", false],
  ['reference/x.ts', "import { fits } from '../models/vocabulary/facts';", true],
  ['reports/x.ts', "import { run } from '../engine/run/run';", true],
  ['steps/running/x.ts', "import { notice } from '../../cli/notice';", true],
] as const) {
  test(`the linter ${refused ? 'refuses' : 'allows'} in ${file}: ${line}`, async () => {
    assert.equal(await isRefused(file, line), refused);
  });
}
