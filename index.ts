/** The library. What is exported here is kept from release to release; the rest of the package is private. */

// Models
export { FAMILIES, modelOf } from './models/families';
export type {
  Claim,
  EventInfo,
  Fact,
  Facts,
  Hazard,
  Model,
  OpenPoint,
  Outcome,
  Property,
  Reading,
  Requirement,
  Side,
  Source,
  Span,
  Suite,
  Value,
} from './models/contract';

// The engine
export { check, type CheckResult, type Violation } from './engine/explore/check';
export { Judge, type Judgement } from './engine/judge/judge';
export { mergeShards } from './engine/results/merge';
export { outcomesAfter } from './engine/model/outcomes-after';
export { replay } from './engine/run/replay';
export type { Identities, Identity, RecordDetails, TestResult, TestStep } from './engine/contracts/record';
export type {
  Choice,
  Cover,
  Failure,
  Measurement,
  Mismatch,
  Readings,
  RequirementResult,
  RoleChange,
  RunResult,
  TraceStep,
  Verdict,
} from './engine/result';
export type { SettingCheck } from './engine/contracts/setting-check';
export { run } from './engine/run/run';
export type { Progress, RunOptions } from './engine/options';
export type { JournalEntry } from './engine/journal-entry';
export { suiteOf } from './engine/model/suites';

// The adapter interface
export type { AdapterContext, AdapterModule } from './adapters/user/load-adapter';
export type { Applied, Expectation, System } from './engine/system';

// XState
export { suiteLogic, traversalOf, type SuiteEvent, type SuiteLogic } from './engine/explore/xstate';

// The reference pair
export { faultsOf, openReference, variantsOf } from './adapters/simulation/references';
