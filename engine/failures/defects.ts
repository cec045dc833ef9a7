import { stepsOf, traceOf, type History, type Past } from '../history';
import type { Judged, Listener } from '../logbook';
import type { Failure, Mismatch } from '../result';
import type { Session } from '../session';
import { leadIn } from './lead-in';
import { symptomsOf } from './symptoms';

/** One step that failed, with all that led to it. */
export interface Sighting<S> {
  readonly past: Past<S>;
  readonly mismatches: readonly Mismatch[];
}

export interface Defect<S> {
  readonly symptoms: Set<string>;
  readonly requirements: Set<string>;
  example: Sighting<S>;
  occurrences: number;
  isShrunk: boolean;
  isReproduced: boolean;
}

/** Sorts the steps that failed into defects. */
export class Defects<S> implements Listener<S> {
  readonly list: Defect<S>[] = [];
  latest: Sighting<S> | undefined;
  /** The steps that shorten a failure are not occurrences of it. */
  isShrinking = false;

  constructor(
    private readonly session: Session<S>,
    private readonly history: History<S>,
  ) {}

  judged({ judgement }: Judged<S>): void {
    if (judgement.fits) return;
    const sighting = (this.latest = { past: this.history.past, mismatches: judgement.mismatches });
    const symptoms = symptomsOf(sighting);
    const [defect = this.add(sighting), ...others] = this.list.filter((each) =>
      symptoms.some((symptom) => each.symptoms.has(symptom)),
    );
    for (const symptom of symptoms) defect.symptoms.add(symptom);
    for (const id of judgement.requirements) defect.requirements.add(id);
    if (!this.isShrinking || defect.occurrences === 0) defect.occurrences++;
    if (!defect.isShrunk && sighting.past.length < defect.example.past.length) defect.example = sighting;
    // Two defects that show in one step may be one or two. They stay apart, so that neither loses its replay.
    for (const other of others) if (!this.isShrinking) other.occurrences++;
  }

  failures(): Failure[] {
    const { session } = this;
    return this.list.map(({ example: { past, mismatches }, requirements, occurrences, isReproduced }) => {
      const steps = stepsOf(past);
      return {
        events: steps.map(({ event }) => event),
        from: leadIn(session, session.model.initial, past.base) ?? [],
        requirements: [...new Set([...mismatches.map(({ requirement }) => requirement), ...requirements])],
        mismatches,
        trace: traceOf(session.model, steps),
        occurrences,
        reproduced: isReproduced,
      };
    });
  }

  private add(example: Sighting<S>): Defect<S> {
    const [symptoms, requirements] = [new Set<string>(), new Set<string>()];
    const defect = { symptoms, requirements, example, occurrences: 0, isShrunk: false, isReproduced: false };
    this.list.push(defect);
    return defect;
  }
}
