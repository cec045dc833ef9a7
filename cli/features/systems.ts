import type { RunResult } from '../../engine/result';
import { OnModel } from '../../steps/running/on-model';
import { OnSystem } from '../../steps/running/on-system';
import type { Performer } from '../../steps/running/performer';
import { familyOf } from '../../steps/running/sitting';
import type { OpenedSystem, SystemFlags } from '../open-system';
import { openSystem } from '../open-system';

type Flags = SystemFlags & { readonly model?: boolean };

/** What a run of features acts on: the one system that the flags name, or else the reference of each family. */
export class Systems {
  readonly performers: Performer[] = [];
  /** Undefined if each scenario goes to the family of its tag. */
  readonly family: string | undefined;

  private constructor(
    readonly first: OpenedSystem,
    private readonly flags: Flags,
    private readonly signal: AbortSignal,
  ) {
    const isOne =
      (flags.family ?? flags.rig ?? flags.adapter ?? flags.fault ?? flags.variant ?? flags.pin) !== undefined;
    this.family = isOne ? first.model.family : undefined;
    this.add(first);
  }

  /** `tagged` are the families that the feature files name. A fault, a variant or a pin is for the first of them. */
  static async open(flags: Flags, tagged: readonly string[], signal: AbortSignal): Promise<Systems> {
    const family = (flags.family ?? flags.rig ?? flags.adapter) === undefined ? tagged[0] : undefined;
    return new Systems(await openSystem(flags, { family }), flags, signal);
  }

  get described(): RunResult['system'] {
    const { name, kind } = this.first.system;
    if (this.flags.model) return { name: 'the model, down every reading', kind };
    return { name: this.performers.length > 1 ? 'the reference of each family' : name, kind };
  }

  async performerFor(tags: readonly string[]): Promise<Performer> {
    const family = this.family ?? familyOf(tags);
    const open = this.performers.find(({ model }) => model.family === family);
    return open ?? this.add(await openSystem(this.flags, { family }));
  }

  /** Puts each pair back and releases it. Returns what is left changed. */
  async close(): Promise<string[]> {
    const left: string[] = [];
    for (const performer of this.performers) left.push(...(await performer.close()));
    return left;
  }

  private add({ model, system, pinned }: OpenedSystem): Performer {
    const performer = this.flags.model
      ? new OnModel(model, pinned)
      : new OnSystem({ model, system, pinned, signal: this.signal });
    this.performers.push(performer);
    return performer;
  }
}
