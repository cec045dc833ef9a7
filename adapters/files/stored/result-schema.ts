const text = { type: 'string' };
const number = { type: 'number' };
const count = { type: 'integer', minimum: 0 };
const bound = { type: ['number', 'null'] };
const flag = { type: 'boolean' };
const date = { type: 'string', pattern: '^\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d(\\.\\d+)?Z$' };
const list = (items: object): object => ({ type: 'array', items });
const table = (values: object): object => ({ type: 'object', additionalProperties: values });
const object = (required: Record<string, object>, optional: Record<string, object> = {}): object => ({
  type: 'object',
  required: Object.keys(required),
  properties: { ...required, ...optional },
});

const texts = list(text);
const value = { type: ['string', 'number', 'boolean'] };
const span = object({ min: number, max: number });
const fact = { anyOf: [value, list(value), span] };
const trace = list(object({ event: text, says: text, roles: table(fact), setting: table(value) }));

const rule = { id: text, topic: text, title: text, says: text, source: object({ document: text, heading: text }) };
const requirement = object(
  {
    ...rule,
    status: { enum: ['verified', 'failed', 'inconclusive', 'not run', 'waived', 'not applicable'] },
    sides: list({ enum: ['A', 'B'] }),
    checks: count,
  },
  { reason: text, witness: object({ trace, expected: table(fact), observed: table(fact) }) },
);

const symptom = {
  ...{ events: texts, from: texts, requirements: texts, trace, occurrences: count, reproduced: flag },
  mismatches: list(object({ field: text, expected: fact, observed: fact, requirement: text })),
};
const saved = { replay: text, scenario: text, command: texts, didNotRepeat: { const: true } };
const failure = object(symptom, { ...saved, related: list(object(symptom, saved)) });

const identity = object({}, { model: text, serial: text, firmware: text, application: text });
const identities = object({}, { A: identity, B: identity });

const status = { enum: ['passed', 'failed', 'inconclusive', 'not run', 'waived', 'not applicable'] };
const noted = { reason: text, durationMs: number, remarks: texts };
const answers = list(object({ question: text, answer: text }));
const testStep = object(
  { text, status },
  { ...noted, table: list(texts), action: text, at: date, observed: table(fact), answers },
);
const test = object(
  { number: count, title: text, topic: text, place: text, requirements: texts, status, steps: list(testStep) },
  { ...noted, purpose: text, startedAt: date },
);

const watch = object({
  redundancy: object({ share: number, withMs: number, withoutMs: number, unknownMs: number }),
  switchovers: list(object({ at: date, from: text, to: text, evidence: texts })),
  timeline: list(
    object({ from: date, to: date, roles: table(text), redundancy: { enum: ['with', 'without', 'unknown'] } }),
  ),
});

/** `RunResult`, as far as a merge and the reports rely on it. Fields that a later release adds are let through. */
export const RESULT_SCHEMA = object(
  {
    verdict: { enum: ['pass', 'fail', 'inconclusive'] },
    ...{ summary: text, family: text, modelVersion: text, suite: text, seed: number },
    cover: {
      enum: ['requirements', 'transitions', 'pairs', 'paths', 'random', 'faults', 'replay', 'watch', 'features'],
    },
    system: object({ name: text, kind: { enum: ['reference', 'emulator', 'rig', 'log'] } }, { address: text }),
    startedAt: date,
    ...{ durationMs: number, steps: count, lowerBound: bound, cost: number, costBound: bound },
    coverage: object({ covered: count, total: count }),
    unreached: list(object({ reason: text, count, example: text })),
    requirements: list(requirement),
    openPoints: list(object({ name: text, situation: text, readings: table(text) }, { broad: flag })),
    readings: table(texts),
    pinned: table(texts),
    measurements: list(
      object({ field: text, event: text, requirement: text, limit: span, measured: span, count, decided: flag }),
    ),
    roleChanges: list(object({ from: text, to: text, covered: flag })),
    failures: list(failure),
    troubles: list(object({ event: text, reason: text, count })),
    leftChanged: texts,
  },
  {
    incomplete: text,
    project: table(value),
    settingChecks: list(
      object(
        {
          key: text,
          status: { enum: ['confirmed', 'in doubt', 'partly checked', 'not checked'] },
          alsoFits: list(value),
        },
        { reason: text },
      ),
    ),
    unconfirmed: texts,
    watch,
    record: object({}, { client: text, site: text, project: text, controllers: identities }),
    identity: identities,
    procedure: object({ name: text, checksum: text }),
    tests: list(test),
    glossary: object({
      fields: table(object({ says: text }, { words: list(list(value)), unit: text })),
      requirements: list(object(rule)),
    }),
    declined: table(texts),
    choices: list(object({ from: text, event: text, says: text, readings: table(text), to: text })),
    depth: count,
    exposure: object({
      share: number,
      kinds: list(object({ kind: text, exposed: count, total: count })),
      curve: list(object({ cost: number, share: number })),
    }),
    rulesInFamily: count,
    sittings: list(date),
    shard: object({ index: { type: 'integer', minimum: 1 }, of: { type: 'integer', minimum: 1, maximum: 1000 } }),
    log: list(object({ at: text, level: { enum: ['info', 'warning', 'flag'] }, text })),
  },
);
