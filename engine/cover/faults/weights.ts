/** The kinds of fault that are derived from a model. */
export const FAULT_KINDS = [
  'missed rule',
  'missing condition',
  'wrong next state',
  'hidden state',
  'late change',
] as const;

export type FaultKind = (typeof FAULT_KINDS)[number];

/** How likely each fault is taken to be, beside a rule that is missed outright. These are judgements, not data. */
export const WEIGHTS = {
  rule: 1,
  /** A field never takes one of its values, or not where one rule asks for it. */
  value: 0.15,
  valueOfRule: 0.04,
  /** A rule is missed after one event, or under one condition. */
  way: 0.2,
  ruleUnderCondition: 0.12,
  /** The standby of a degraded pair does not take over: for any cause, or for one. */
  takeoverUnderCondition: 1,
  causeUnderCondition: 0.5,
  /** A rule fires although one of its conditions does not hold. */
  nearMiss: 0.4,
  /** An event makes a standby although something bars that. */
  joinDespite: 1,
  /** An event goes wrong: with these roles, with these roles under one condition, or in one state. */
  step: 0.5,
  stepUnderCondition: 0.25,
  transition: 0.02,
  example: 2.5,
  /** A step ends in a state that looks like the right one. */
  lookalike: 0.002,
  /** What an event leaves behind spoils the next takeover, the event's own second or third time, or a quiet spell. */
  takeoverAfter: 1,
  secondTime: 0.5,
  thirdTime: 0.25,
  holdAfter: 0.1,
  /** It spoils itself or another event, before anything else has upset the pair, or only straight after it. */
  repeat: 0.6,
  eventAfter: 0.012,
  repeatStraightAfter: 0.2,
  eventStraightAfter: 0.005,
  /** Straight after a disturbance a takeover fails. An exchange of roles needs both controllers to be in order. */
  takeoverStraightAfter: 0.15,
  exchangeStraightAfter: 3,
  /** The pair changes by itself: within the shortest hold, or only within a longer one. */
  soundPair: { soon: 6, later: 12 },
  degradedPair: { soon: 0.5, later: 1.5 },
  otherState: { soon: 1, later: 0.8 },
} as const;

/** A fault is so much less likely for each further event that it takes to bring its state about. */
export function decay(depth: number): number {
  return 0.3 ** Math.min(depth, 8);
}
