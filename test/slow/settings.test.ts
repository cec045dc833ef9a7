import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openReference } from '../../adapters/simulation/references';
import { check } from '../../engine/explore/check';
import { suiteOf, wholeSuites } from '../../engine/model/suites';
import { run } from '../../engine/run/run';
import { modelOf } from '../../models/families';
import { PROJECT_SETTINGS, projectKeysOf, settingsOf } from '../../models/vocabulary/project';
import { dice } from '../engine/toy';
import { EXHAUSTIVE } from '../hsby';

/** Each setting, with the smallest suite on which it bears. */
const EACH = [
  [{ startInRun: false }, 'timing'],
  [{ coldStartOnly: true }, 'startup'],
  [{ coldStartOnly: false }, 'startup'],
  [{ onlineA: false, drops: 0 }, 'timing'],
  [{ onlineB: false, drops: 0 }, 'timing'],
  [{ modifications: 0 }, 'data'],
  [{ onlineModification: false, fastTask: false }, 'data'],
  [{ standbyRuns: 'none', drops: 1 }, 'startup'],
  [{ ringLink: false }, 'startup'],
];

function mix(seed) {
  const pick = dice(seed);
  const entries = projectKeysOf('m580').map((key) => {
    const { values } = PROJECT_SETTINGS[key];
    const choices = [undefined, ...('max' in values ? [0, 1, values.max] : values)];
    return [key, choices[pick(choices.length)]];
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** For HSBY_EXHAUSTIVE=1: each setting takes the three small suites, and those of the two large ones that it bears on. */
const MATRIX = [
  [{ startInRun: false }, 'roles', 'application'],
  [{ coldStartOnly: true }, 'roles', 'application'],
  [{ coldStartOnly: false }, 'roles'],
  [{ onlineA: false }, 'roles'],
  [{ onlineB: false }, 'roles', 'application'],
  [{ onlineModification: false }, 'application'],
  [{ modifications: 0 }, 'application'],
  [{ modifications: 1 }, 'application'],
  [{ modifications: 50 }, 'application'],
  [{ standbyRuns: 'all' }],
  [{ standbyRuns: 'chosen' }],
  [{ standbyRuns: 'none' }, 'roles'],
  [{ drops: 0 }, 'roles'],
  [{ drops: 1 }, 'roles'],
  [{ ringLink: false }, 'roles'],
  [{ fastTask: false }],
  ...[1, 2, 3, 4].map((seed) => [mix(seed), 'roles']),
].flatMap(([project, ...large]) => ['startup', 'timing', 'data', ...large].map((suite) => [project, suite]));

const CONCEPTS = ['2.1', '2.5'].flatMap((concept) =>
  wholeSuites(modelOf('quantum-iec')).map(({ name }) => [{ concept }, name, 'quantum-iec']),
);

const RUNS = EXHAUSTIVE ? [...MATRIX, ...CONCEPTS] : [...EACH, [mix(1), 'timing'], [mix(2), 'timing']];

for (const [project, suite, family = 'm580'] of RUNS) {
  test(`with ${settingsOf(project).join(' ')}, ${suite} has no violation and the reference passes every transition`, async () => {
    // A copy, so that its state spaces are let go after the test.
    const model = { ...modelOf(family, project) };
    assert.deepEqual(check(model, suiteOf(model, suite)).violations, []);
    const system = openReference(family, { project });
    const { verdict, summary, coverage, requirements } = await run({
      model,
      system,
      suite,
      cover: 'transitions',
      seed: 1,
    });
    assert.deepEqual([verdict, coverage.covered], ['pass', coverage.total], summary);
    const idle = requirements.filter(({ status }) => status === 'not applicable').map(({ id }) => id);
    assert.deepEqual(idle, Object.keys(model.notApplicable ?? {}));
  });
}
