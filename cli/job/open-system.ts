import { placesOfAdapter, placesOfRig, type Places } from '../../adapters/files/lock/places';
import { choose } from '../../adapters/files/text/choose';
import type { CableNames } from '../../adapters/operator/cables';
import type * as RigFile from '../../adapters/rig/file/read-rig';
import type * as RigAdapter from '../../adapters/rig/open-rig';
import { openReference } from '../../adapters/simulation/references';
import { loadAdapter, openAdapter } from '../../adapters/user/load-adapter';
import type { RecordDetails } from '../../engine/contracts/record';
import type { Readings } from '../../engine/result';
import type { System } from '../../engine/system';
import type { Model } from '../../models/contract';
import { DEFAULT_FAMILY, FAMILIES } from '../../models/families';
import { UsageError } from '../../models/vocabulary/errors';
import type { Project } from '../../models/vocabulary/project';
import { chooseModel, modelOfFlags, pinNotices, pinsOf, pinsOfFlags, waiversOf, withShown } from '../flags/names';
import { projectOfFlags, setArgs } from '../flags/project-flags';
import { chooseReference, DEFAULT_SEED, type SystemFlags } from '../flags/system-flags';
import { EXIT_STATUS } from '../output/exit-status';
import { notice } from '../output/notice';

/** With `dryRun` nothing will be applied, so no `--allow-writes` is needed. The rest tells of earlier runs, and of the panel. */
export type OpenOptions = Pick<
  RigAdapter.OpenRigOptions,
  'dryRun' | 'isProcedure' | 'past' | 'isNewRun' | 'cutOff' | 'page' | 'onPoll'
>;

export interface OpenedSystem {
  readonly model: Model;
  /** Those of the model's settings that a file or a flag gave. The pair showed the rest. */
  readonly stated?: Project;
  readonly system: System;
  readonly pinned: Readings;
  readonly waivers: Record<string, string>;
  readonly record?: RecordDetails;
  readonly cables?: CableNames;
  /** The flags that open this system again. */
  readonly args: string[];
}

interface Choice extends Omit<OpenedSystem, 'system'> {
  readonly places?: Places;
  open(options: OpenOptions): System | Promise<System>;
}

/** A system whose names have been checked, and which nothing has touched yet. */
export interface ChosenSystem {
  /** The reference has none. */
  readonly places?: Places;
  /** The caller closes the system, or hands it to an engine function that does. */
  open(options?: OpenOptions): Promise<OpenedSystem>;
}

/** The one family that the flag, the file to run and the system all agree on. */
function agreedModel(
  flags: SystemFlags,
  asked: string | undefined,
  own?: { file: string; family?: string; project?: Project },
): Model {
  const claims = [
    { by: `${own?.file} is for`, family: own?.family },
    { by: '--family says', family: flags.family },
    { by: 'the file to run is for', family: asked },
  ].flatMap(({ by, family }) => (family === undefined ? [] : [{ by, family: choose('family', family, FAMILIES) }]));
  const [first] = claims;
  const other = claims.find(({ family }) => family !== first?.family);
  if (first && other) {
    const cure = flags.family === undefined ? 'Use a system of that family.' : 'Leave out --family.';
    throw new UsageError(`${first.by} ${first.family}, but ${other.by} ${other.family}. ${cure}`);
  }
  return modelOfFlags(first?.family ?? DEFAULT_FAMILY, flags, own);
}

function referenceChoice(flags: SystemFlags, asked?: string): Choice {
  const model = agreedModel(flags, asked);
  const { family } = model;
  const { fault, variant } = chooseReference(family, flags);
  const args = [...(fault ? ['--fault', fault] : []), ...(variant ? ['--variant', variant] : [])];
  const open = (): System =>
    openReference(family, { fault, variant, seed: flags.seed ?? DEFAULT_SEED, project: model.project });
  return { model, pinned: {}, waivers: {}, args, open };
}

async function rigChoice(file: string, flags: SystemFlags, asked?: string): Promise<Choice> {
  /* eslint-disable @typescript-eslint/no-require-imports -- a run on the reference needs neither ajv nor Modbus */
  const { readRig } = require('../../adapters/rig/file/read-rig') as typeof RigFile;
  const { openRig } = require('../../adapters/rig/open-rig') as typeof RigAdapter;
  /* eslint-enable @typescript-eslint/no-require-imports */
  const rig = readRig(file, chooseModel);
  const model = agreedModel(flags, asked, { file, family: rig.family, project: rig.project });
  const open = async (options: OpenOptions): Promise<System> => {
    const allowWrites = flags.allowWrites === true && options.dryRun !== true;
    return openRig({ ...rig, project: model.project }, { ...options, allowWrites, model, onNotice: notice });
  };
  return {
    model,
    pinned: rig.readings,
    waivers: rig.waivers,
    record: rig.record,
    cables: rig.cables,
    args: ['--rig', file, '--allow-writes'],
    places: await placesOfRig(rig),
    open,
  };
}

async function adapterChoice(file: string, flags: SystemFlags, asked?: string): Promise<Choice> {
  const onEarlyExit = (): void => {
    console.error(`hsby: ${file} ended the run early: it crashed, exited, or left a promise pending for ever.`);
    process.exitCode = EXIT_STATUS.refused;
  };
  const adapter = { file, onEarlyExit };
  const module = await loadAdapter(adapter);
  const model = agreedModel(flags, asked, { file, family: module.family });
  const open = async (options: OpenOptions): Promise<System> => {
    const system = await openAdapter(adapter, module, {
      family: model.family,
      model,
      seed: flags.seed ?? DEFAULT_SEED,
    });
    if (system.kind !== 'rig' || flags.allowWrites || options.dryRun) return system;
    await system.close();
    throw new UsageError(
      `${file} says that it acts on real controllers, and a test stops and swaps them. Nothing was done. ` +
        'Add --allow-writes if they control no plant, or see the steps with "hsby run --dry-run".',
    );
  };
  const pinned = pinsOf(model, module.readings ?? {}, file);
  const waivers = waiversOf(model, module.waivers ?? {}, file);
  const args = ['--adapter', file, ...(flags.allowWrites ? ['--allow-writes'] : [])];
  return { model, pinned, waivers, args, places: placesOfAdapter(file), open };
}

function choiceOf(flags: SystemFlags, asked?: string): Choice | Promise<Choice> {
  const { rig, adapter, fault, variant } = flags;
  if (rig !== undefined && adapter !== undefined) throw new UsageError('Give --rig or --adapter, not both.');
  if ((rig ?? adapter) !== undefined && (fault ?? variant) !== undefined) {
    throw new UsageError(
      '--fault and --variant change only the built-in reference. For a served pair, give them to serve.',
    );
  }
  if (rig !== undefined) return rigChoice(rig, flags, asked);
  return adapter === undefined ? referenceChoice(flags, asked) : adapterChoice(adapter, flags, asked);
}

/** `family` is the one that a replay or feature file asks for. To act on a rig, go through `withSystem`. */
export async function chooseSystem(flags: SystemFlags, family?: string): Promise<ChosenSystem> {
  const { model, pinned, waivers, record, cables, args, places, open } = await choiceOf(flags, family);
  const pins = pinsOfFlags(model, flags.pin ?? []);
  const pinArgs = Object.entries(pins).flatMap(([point, readings]) => ['--pin', `${point}=${readings.join(',')}`]);
  const chosen = {
    model,
    pinned: { ...pinned, ...pins },
    waivers,
    record,
    cables,
    args: [...args, ...setArgs(projectOfFlags(model.family, flags)), ...pinArgs],
  };
  for (const sentence of pinNotices(model, chosen.pinned)) notice(sentence);
  return {
    places,
    async open(options = {}) {
      const system = await open(options);
      return { ...chosen, system, stated: model.project, model: withShown(model, system.project) };
    },
  };
}
