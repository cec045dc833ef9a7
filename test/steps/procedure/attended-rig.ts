/** A rig in virtual time, with an operator who does as the prompts say and reports what the LEDs show. */
import { describeBench } from '../../../adapters/rig/describe-bench';
import { readRig } from '../../../adapters/rig/file/read-rig';
import { modelOf } from '../../../models/families';
import { sleep } from '../../../adapters/virtual/time';
import { FeatureSet } from '../../../steps/cucumber/feature-set';
import { planProcedure } from '../../../steps/procedure/plan-procedure';
import { procedureText } from '../../../steps/procedure/procedure-text';
import { OnSystem } from '../../../steps/run/on-system';
import { runResultOf } from '../../../steps/run/run-result';
import { Sitting } from '../../../steps/run/sitting';
import { VirtualRig } from '../../adapters/rig/virtual-rig';

export const BY_HAND = { 'power-*': 'operator', 'link:*': 'operator', 'ring:*': 'operator' };

export class AttendedRig extends VirtualRig {
  readonly prompts = [];
  readonly notices = [];
  readonly journal = { entries: [], notes: [] };
  interjections;
  /** Returns the answer, or undefined for what a careful operator does. */
  operator: (prompt) => unknown = () => undefined;
  private readonly keys;

  constructor(keys = {}, options = {}) {
    super(options);
    this.keys = { fixtures: BY_HAND, timeouts: { ...this.emulation.rigFile.timeouts, pollMs: 500 }, ...keys };
  }

  plan(options = {}) {
    const rig = readRig(this.file(this.keys), modelOf);
    return planProcedure({ model: this.model, bench: describeBench(rig), pinned: rig.readings, ...options });
  }

  text(options = {}) {
    return procedureText(this.plan(options));
  }

  attended(options = {}) {
    const dialogue = {
      ask: (prompt) => this.answerTo(prompt),
      tell: (notice) => this.notices.push(notice),
      listen: (to) => (this.interjections = to),
      close: () => undefined,
    };
    return this.open(this.keys, { dialogue, ...options });
  }

  /** One sitting of `hsby features`. It carries on from `earlier`, a journal. */
  async perform(text, earlier?) {
    const { model, journal } = this;
    const set = new FeatureSet([{ path: 'procedure.feature', text, lines: [] }]);
    const system = await this.attended({ past: earlier?.entries, isProcedure: set.isProcedure });
    const onEntry = (entry) => journal.entries.push(entry);
    const executor = new OnSystem({ model, system, onEntry, resume: earlier?.entries });
    const { total, ...procedure } = await set.procedure();
    const onNote = (note) => journal.notes.push(JSON.parse(JSON.stringify(note)));
    const [sitting, results] = [new Sitting({ total, notes: earlier?.notes, onNote }), []];
    const record = (result) => void results.push(result);
    await set.run({ executorFor: () => executor, sitting, fileOf: set.fileOf, results, record }, undefined);
    set.dispose();
    const leftChanged = await executor.close();
    const about = { executors: [executor], system, procedure, seed: 1, pinned: {}, startedAt: new Date(), leftChanged };
    return runResultOf(results, { ...about, again: () => [] });
  }

  private async answerTo(prompt) {
    this.prompts.push(prompt);
    await sleep(1500);
    const own = await this.operator(prompt);
    if (own) return own;
    if (prompt.field) return this.roles && this.emulation.observe()[prompt.field];
    if (prompt.event) this.happen(prompt.event);
    return prompt.choices[0].choice;
  }
}
