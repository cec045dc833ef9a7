import type { Facts, Model, Supposed } from '../../models/contract';
import { PROJECT_SETTINGS, settingsOf, type Project, type ProjectKey } from '../../models/vocabulary/project';
import type { Readings } from '../result';
import { Judge } from './judge';

/** What the pair showed after an event, or with none, when it had been in one of some states. */
export interface Sighting<S> {
  readonly before: readonly S[];
  readonly event?: string;
  readonly facts: Facts;
}

/** Later steps seldom rule out a setting that so many different ones did not. */
const MOST_REMEMBERED = 2000;

/** A setting may take effect unseen, in a controller that is in Stop, and show so many steps later. */
const MOST_STEPS_UNSEEN = 50;

const supposedModels = new WeakMap<object, Map<string, unknown>>();

/** The model for other settings, built once. */
export function supposed<S>(model: Model<S>, settings: Project): Supposed<S> | undefined {
  const known = supposedModels.get(model) ?? new Map<string, unknown>();
  supposedModels.set(model, known);
  const name = settingsOf(settings).join();
  if (!known.has(name)) known.set(name, model.supposing?.(settings));
  return known.get(name) as Supposed<S> | undefined;
}

/** Every way to take some of the settings together, those with the fewest first. */
function mixesOf(settings: readonly Project[]): Project[] {
  let mixes: Project[] = [{}];
  for (const setting of settings) {
    const free = mixes.filter((mix) => Object.keys(setting).every((key) => !(key in mix)));
    mixes = [...mixes, ...free.map((mix) => ({ ...mix, ...setting }))];
  }
  return mixes.slice(1).sort((one, other) => Object.keys(one).length - Object.keys(other).length);
}

/** The likely cause and the cure, as sentences. */
export function describeSettings(settings: Project): string {
  const entries = Object.entries(settings) as [ProjectKey, unknown][];
  const lines = entries.map(([key, value]) => `"${key}: ${String(value)}"`).join(' and ');
  const where = entries.map(([key]) => `${key}: ${PROJECT_SETTINGS[key].says}`).join('; ');
  const flags = settingsOf(settings).map((setting) => `--set ${setting}`);
  return (
    `A project with ${lines} would explain that, and nothing says which this one has (${where}). ` +
    `If it is so, add ${lines} under "project:" in the rig file, or give ${flags.join(' ')}. ` +
    'If it is not, state the value that the project has, and the pair is judged by it.'
  );
}

/** Finds the project settings that nobody stated, and that would explain a misfit as well as a fault of the pair. */
export class UnstatedSettings<S> {
  /** Those that nothing seen so far rules out, but for what is in `unread`. */
  private possible: readonly Project[];
  private unread: Sighting<S>[] = [];
  private readonly remembered = new Set<string>();
  private readonly recent: Sighting<S>[] = [];

  constructor(
    private readonly model: Model<S>,
    private readonly pinned: Readings = {},
  ) {
    this.possible = model.otherSettings ?? [];
  }

  /** Takes note of what did fit the model, since it may not fit another project. */
  saw(sighting: Sighting<S>): void {
    const { remembered, recent, model } = this;
    if (recent.push(sighting) > MOST_STEPS_UNSEEN) recent.shift();
    if (this.possible.length === 0 || remembered.size >= MOST_REMEMBERED) return;
    const name = `${sighting.before.map((state) => model.key(state)).join(' ')} ${sighting.event}`;
    if (remembered.size < remembered.add(name).size) this.unread.push(sighting);
  }

  /** The fewest settings under which a sound pair shows this, and all that it showed before. */
  explain(misfit: Sighting<S>): Project | undefined {
    this.possible = this.possible.filter((setting) => this.unread.every((seen) => this.fits(setting, seen)));
    this.unread = [];
    return (
      mixesOf(this.possible).find((mix) => this.fits(mix, misfit)) ??
      this.possible.find((setting) => this.fitsWithPast(setting, misfit))
    );
  }

  /** Whether a sound pair with these settings may show this. */
  fits(settings: Project, { before, event, facts }: Sighting<S>): boolean {
    const other = supposed(this.model, settings);
    if (!other) return false;
    const states = before.flatMap((state) => other.statesFor(state));
    return new Judge(other.model, { pinned: this.pinned, states }).fits(event, facts);
  }

  /** The same, for a pair that has had these settings through the last steps as well. */
  private fitsWithPast(settings: Project, last: Sighting<S>): boolean {
    const other = supposed(this.model, settings);
    if (!other) return false;
    let carried: readonly S[] = [];
    for (const { before, event, facts } of [...this.recent, last]) {
      const states = [...carried, ...before.flatMap((state) => other.statesFor(state))];
      const judge = new Judge(other.model, { pinned: this.pinned, states });
      const isFit =
        judge.fits(event, facts) && (event === undefined ? judge.observe(facts) : judge.step(event, facts)).fits;
      carried = isFit ? judge.states : [];
    }
    return carried.length > 0;
  }
}
