import type { RunResult } from '../../engine/result';
import { OnModel } from '../../steps/running/on-model';
import { OnSystem } from '../../steps/running/on-system';
import type { Performer } from '../../steps/running/performer';
import { familyOf } from '../../steps/running/sitting';
import type { OpenedSystem, SystemFlags } from '../open-system';
import { chooseSystem } from '../open-system';
import type { Conduct } from '../with-system';

type Flags = SystemFlags & { readonly model?: boolean };

/** What a run of features acts on: the one system that the flags name, or else the reference of each family. */
export class Systems {
  readonly performers: Performer[] = [];
  /** Undefined if each scenario goes to the family of its tag. */
  readonly family: string | undefined;

  constructor(
    readonly first: OpenedSystem,
    private readonly flags: Flags,
    private readonly conduct: Conduct,
  ) {
    const isOne =
      (flags.family ?? flags.rig ?? flags.adapter ?? flags.fault ?? flags.variant ?? flags.pin) !== undefined;
    this.family = isOne ? first.model.family : undefined;
    this.add(first);
  }

  get described(): RunResult['system'] {
    const { name, kind } = this.first.system;
    if (this.flags.model) return { name: 'the model, down every reading', kind };
    return { name: this.performers.length > 1 ? 'the reference of each family' : name, kind };
  }

  async performerFor(tags: readonly string[]): Promise<Performer> {
    const family = this.family ?? familyOf(tags);
    const open = this.performers.find(({ model }) => model.family === family);
    return open ?? this.add(await (await chooseSystem(this.flags, family)).open());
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
      : new OnSystem({ model, system, pinned, ...this.conduct });
    this.performers.push(performer);
    return performer;
  }
}
