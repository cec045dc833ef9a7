import {
  loadSources,
  loadSupport,
  runCucumber,
  type IRunConfiguration,
  type ISourcesCoordinates,
  type ISupportCodeLibrary,
} from '@cucumber/cucumber/api';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import type { Procedure } from '../../engine/contracts/record';
import { FAMILIES } from '../../models/families';
import { counted, formatCount } from '../../models/vocabulary/counts';
import { checksumOf } from '../procedure/checksum';
import { inContext, type FeatureContext } from '../run/context';
import type { WrittenScenario } from '../run/scenario-run';
import { isOfProcedure } from '../run/test-result';
import { allureOptions } from './allure-options';
import type { FeatureFile } from './feature-files';
import { SteplessScenarios } from './stepless';

/** Cucumber can load a file of steps only once in a process. */
let support: Promise<ISupportCodeLibrary> | undefined;

const TAG_LINE = /^[ \t]*@.*/gm;

/** Cucumber's tag expressions mind the letter case, and people write `@M580`. */
function withPlainTags(text: string): string {
  const plain = (tag: string): string => (FAMILIES.includes(tag.slice(1).toLowerCase()) ? tag.toLowerCase() : tag);
  return text.replace(TAG_LINE, (line) => line.replace(/@\S+/g, plain));
}

/** Without their `@`. */
function tagsIn(text: string): string[] {
  const lines = withPlainTags(text).match(TAG_LINE) ?? [];
  return lines.flatMap((line) => line.match(/(?<=@)\S+/g) ?? []);
}

/** A tag expression for the scenarios of one family: those with its tag, and those with no family's. */
function ofFamily(family: string): string {
  return `@${family} or not (${FAMILIES.map((name) => `@${name}`).join(' or ')})`;
}

/** `total` counts the scenarios of the whole files. */
type CountedProcedure = Procedure & { readonly total: number };

/** Feature files as Cucumber gets them. It reads only UTF-8 and takes each path for a glob, so it is given copies. */
export class FeatureSet {
  private readonly folder = mkdtempSync(join(tmpdir(), 'hsby-features-'));
  private readonly procedures = new Map<string | undefined, Promise<CountedProcedure>>();
  private readonly environment = { cwd: this.folder, stdout: new Writable({ write: (_, __, done) => done() }) };

  constructor(
    private readonly files: readonly FeatureFile[],
    private readonly tags = '',
    /** The modules with the user's own steps. Only those of a process's first set are loaded. */
    readonly ownSteps: readonly string[] = [],
  ) {
    files.forEach(({ text }, index) => {
      // Gherkin does not know a keyword that a no-break space follows.
      writeFileSync(join(this.folder, `${index}.feature`), withPlainTags(text.replaceAll('\u00a0', ' ')));
    });
    process.once('exit', this.dispose);
  }

  readonly dispose = (): void => {
    process.off('exit', this.dispose);
    rmSync(this.folder, { recursive: true, force: true });
  };

  readonly fileOf = (uri: string): string => this.files[parseInt(uri, 10)]?.path ?? uri;

  /** The families whose tag stands in some file. */
  get taggedFamilies(): string[] {
    const tags = new Set(this.files.flatMap(({ text }) => tagsIn(text)));
    return FAMILIES.filter((family) => tags.has(family));
  }

  /** Whether some file is tagged as a procedure. */
  get isProcedure(): boolean {
    return this.files.some(({ text }) => isOfProcedure({ tags: tagsIn(text) }));
  }

  /** How many scenarios would run on the family, or on any. Throws if a file is not Gherkin. */
  async count(family?: string): Promise<number> {
    if (this.files.length === 0) return 0;
    const { plan, errors } = await loadSources(this.sources(family), this.environment).catch((error: unknown) => {
      const { message } = error as Error;
      if (!/tag expression/i.test(message)) throw error;
      throw new Error(
        `--tags ${JSON.stringify(this.tags)} is no tag expression. Write it like "@m580 and not @slow".`,
        { cause: error },
      );
    });
    const [first] = errors;
    if (!first) return plan.length;
    const got = /got '(.*)'$/s.exec(first.message)?.[1];
    const problem =
      got === undefined
        ? first.message.replace(/^\(\d+:\d+\): /, '')
        : `${JSON.stringify(got.slice(0, 80))} cannot stand here`;
    throw new Error(
      `${this.fileOf(first.uri)}:${first.location.line}: this is not Gherkin: ${problem}. A file has one "Feature:", ` +
        'and under each "Scenario:" its steps begin with Given, When, Then or And.',
    );
  }

  /** What would run on the family, by name and checksum. A part of the files is another procedure than the whole. */
  procedure(family?: string): Promise<CountedProcedure> {
    const procedure = this.procedures.get(family) ?? this.readProcedure(family);
    this.procedures.set(family, procedure);
    return procedure;
  }

  private async readProcedure(family?: string): Promise<CountedProcedure> {
    const texts = this.files.map(({ text }) => text);
    const title = texts.length === 1 ? /^\s*Feature:(.*)$/m.exec(texts.join())?.[1]?.trim() : undefined;
    const name = title || counted(texts.length, 'feature file');
    const places = async (sources: ISourcesCoordinates): Promise<string[]> =>
      (texts.length > 0 ? (await loadSources(sources, this.environment)).plan : []).map(
        ({ uri, location }) => `${uri}:${location.line}`,
      );
    const chosen = await places(this.sources(family));
    const isNarrowed = this.tags !== '' || this.files.some(({ lines }) => lines.length > 0);
    const { length: total } = isNarrowed ? await places(this.sources(family, 'whole')) : chosen;
    if (chosen.length === total) return { name, checksum: checksumOf(texts), total };
    const part = `${formatCount(chosen.length)} of the ${counted(total, 'test')}`;
    return { name: `Only ${part} of: ${name}`, checksum: checksumOf([...texts, ...chosen]), total };
  }

  /** Throws if a file of the user's own steps cannot be loaded. */
  loadSteps(): Promise<ISupportCodeLibrary> {
    // Cucumber would load any code that lies beside the files, so it is shown none.
    const sources = { ...this.sources(undefined), paths: [join(this.folder, 'none.feature')] };
    const requireModules = [require.resolve('./definitions'), ...this.ownSteps];
    const environment = { ...this.environment, cwd: process.cwd() };
    return (support ??= loadSupport({ sources, support: { requireModules } }, environment));
  }

  /** Runs the scenarios through Cucumber. What became of each is in `context.results`. */
  async run(
    context: FeatureContext,
    family: string | undefined,
    allureResults = join(this.folder, 'unwanted'),
  ): Promise<void> {
    if (this.files.length === 0) return;
    const sources = this.sources(family);
    const reporter = pathToFileURL(require.resolve('allure-cucumberjs/reporter')).href;
    const configuration: Omit<IRunConfiguration, 'support'> = {
      sources,
      runtime: {
        dryRun: false,
        failFast: false,
        filterStacktraces: false,
        parallel: 0,
        retry: 0,
        retryTagFilter: '',
        strict: true,
        worldParameters: {},
      },
      formats: {
        stdout: reporter,
        files: {},
        publish: false,
        options: allureOptions(allureResults) as IRunConfiguration['formats']['options'],
      },
    };
    const library = await this.loadSteps();
    const stepless = new SteplessScenarios();
    const options = { ...configuration, support: library };
    await inContext(context, () => runCucumber(options, this.environment, stepless.read));
    await stepless.recordIn(context, (outline, uri) => this.selects(outline, uri, sources));
  }

  /** Cucumber applies a tag expression only to scenarios, so it is shown one with the outline's tags. */
  private async selects({ line, tags }: WrittenScenario, uri: string, sources: ISourcesCoordinates): Promise<boolean> {
    const lines = this.files[parseInt(uri, 10)]?.lines ?? [];
    if (lines.length > 0 && !lines.includes(line)) return false;
    const path = 'outline.feature';
    writeFileSync(join(this.folder, path), `Feature:\n${tags.map((tag) => `@${tag}`).join(' ')}\nScenario:\n`);
    const { plan } = await loadSources({ ...sources, paths: [path] }, this.environment);
    return plan.length > 0;
  }

  private sources(family: string | undefined, whole?: 'whole'): ISourcesCoordinates {
    const expressions = [
      whole ? '' : this.tags.trim().replace(/@[\w-]+/g, withPlainTags),
      family === undefined ? '' : ofFamily(family),
    ].filter(Boolean);
    return {
      defaultDialect: 'en',
      paths: this.files.map(({ lines }, index) => [`${index}.feature`, ...(whole ? [] : lines)].join(':')),
      names: [],
      tagExpression: expressions.map((expression) => `(${expression})`).join(' and '),
      order: 'defined',
    };
  }
}
