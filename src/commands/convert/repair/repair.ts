// Converts until the judge is content. A file that causes a fault goes down the ladder, and no
// further than it must. Every repair takes some file a step down, so the search ends.
import type { ConversionResult, FileResult } from '../../../convert/api.js';
import { CommandError } from '../../../project/errors.js';
import { kotlinPathOf } from '../../../project/files.js';
import type { HeldBack } from '../../../report/migrate.js';
import type { SourceFile } from '../../../text/source-file.js';
import type { ConversionJob } from '../conversion-thread.js';
import { findCulprits } from './bisect.js';
import { type Fault, isGone } from './fault.js';
import { ladderFor, type Step } from './ladder.js';
import { Suspects } from './suspects.js';
import { type Holds, type Judge, type Trial, Trials } from './trials.js';

export interface Repaired extends ConversionResult {
  readonly heldBack: readonly HeldBack[];
  /** The tests that failed in one run and passed in another of the same code. */
  readonly flaky: readonly string[];
}

export function convertAndRepair(job: ConversionJob, judge: Judge): Promise<Repaired> {
  return new Repair(job, judge).run();
}

const MAX_NEIGHBOURS = 3;
const classesOf = (faults: readonly Fault[]): string[] =>
  [...new Set(faults.flatMap(({ testClass }) => testClass ?? []))].sort();

class Repair {
  private readonly ladder: readonly Step[];
  /** The level that mends what a file does to the code around it. */
  private readonly shapesLevel: number;
  private readonly trials: Trials;
  private readonly suspects: Suspects;
  /** By key, whether a failing test also fails when only its class is run. */
  private readonly failsAlone = new Map<string, boolean>();
  private readonly flaky = new Set<string>();
  /** The keys of the faults that have had their one cheap guess. */
  private readonly guessed = new Set<string>();
  private readonly pardoned = new Set<string>();

  constructor(
    private readonly job: ConversionJob,
    private readonly judge: Judge,
  ) {
    this.ladder = ladderFor(job);
    this.shapesLevel = this.ladder.findIndex(({ id }) => id === 'keep-shapes') + 1;
    this.trials = new Trials(job, this.ladder, judge);
    this.suspects = new Suspects(job.sources, [...job.sources, ...(job.context ?? [])]);
  }

  async run(): Promise<Repaired> {
    let holds: Holds = new Map();
    let focus: string[] | undefined;
    for (;;) {
      const trial = await this.compiling(holds, focus);
      holds = trial.holds;
      const faults = trial.faults.filter(({ key }) => !this.flaky.has(key));
      const [first] = faults;
      if (!first && !focus) return this.outcome(trial);
      if (!first) focus = undefined;
      else if (first.kind !== 'test') holds = await this.mend(faults, trial);
      else if (this.failsAlone.has(first.key)) {
        holds = await this.mend(faults, trial);
        focus = this.failsAlone.get(first.key) ? classesOf(faults) : undefined;
      } else {
        this.judge.onRepair?.(first);
        this.trials.forget();
        focus = classesOf(faults);
        const again = await this.trials.run(holds, focus);
        for (const fault of faults) this.failsAlone.set(fault.key, !isGone(fault, again.faults));
      }
    }
  }

  /** Takes each file in whose Kotlin the compiler finds an error down the ladder, until there is none. */
  private async compiling(start: Holds, focus: readonly string[] | undefined): Promise<Trial> {
    let trial = await this.trials.run(start, focus);
    for (let own = errorsInKotlin(trial); own.size > 0; own = errorsInKotlin(trial)) {
      const { holds } = trial;
      const lastChances = [...own].filter(
        ([path]) => levelOf(holds, path) === this.ladder.length - 1,
      );
      trial =
        (await this.blameNeighbours(lastChances, holds, focus)) ??
        (await this.trials.run(stepped(holds, own), focus));
    }
    return trial;
  }

  /** The file that has an error need not have caused it. Before it stays Java, those it names are tried. */
  private async blameNeighbours(
    errors: readonly [string, Fault][],
    holds: Holds,
    focus: readonly string[] | undefined,
  ): Promise<Trial | undefined> {
    const level = this.shapesLevel;
    const untried = errors.filter(([path]) => !this.guessed.has(path));
    const withNeighbours = (some: readonly [string, Fault][]): Holds =>
      some.reduce((all, [path, fault]) => {
        const others = this.suspects.namedBy(fault).filter((each) => each !== path);
        return lowered(without(all, path), others.slice(0, MAX_NEIGHBOURS), level, fault);
      }, holds);
    const hopeful = untried.filter(([path, fault]) =>
      this.suspects.namedBy(fault).some((each) => each !== path && levelOf(holds, each) < level),
    );
    if (hopeful.length === 0) return undefined;
    for (const [path] of hopeful) this.guessed.add(path);
    const left = errorsInKotlin(await this.trials.run(withNeighbours(hopeful), focus));
    const mended = hopeful.filter(([path]) => !left.has(path));
    return mended.length > 0 ? this.trials.run(withNeighbours(mended), focus) : undefined;
  }

  /** Mends the first of the faults, and perhaps others. */
  private async mend(faults: readonly Fault[], trial: Trial): Promise<Holds> {
    const [first] = faults;
    if (!first) return trial.holds;
    this.judge.onRepair?.(first);
    const holds = (await this.guessEach(faults, trial)) ?? (await this.search(first, trial));
    // A file that fails as Java too was held back for another's fault.
    const { file = '' } = first;
    if (levelOf(trial.holds, file) < this.ladder.length || this.pardoned.has(file)) return holds;
    this.pardoned.add(file);
    return without(holds, file);
  }

  /** Errors in the Java that stays come many at a time, and most name their cause. */
  private async guessEach(faults: readonly Fault[], trial: Trial): Promise<Holds | undefined> {
    const errors = faults.filter(({ kind, key }) => kind === 'javac' && !this.guessed.has(key));
    if (errors.length < 2) return undefined;
    for (const { key } of errors) this.guessed.add(key);
    const level = this.shapesLevel;
    const guess = (some: readonly Fault[]): Holds =>
      some.reduce(
        (holds, fault) => lowered(holds, this.rank(fault, trial).slice(0, 1), level, fault),
        trial.holds,
      );
    const after = await this.compiling(guess(errors), []);
    const mended = errors.filter((fault) => isGone(fault, after.faults));
    return mended.length > 0 ? guess(mended) : undefined;
  }

  /** Finds the gentlest step that mends the fault, and the few files that must take it. */
  private async search(fault: Fault, trial: Trial): Promise<Holds> {
    const { holds } = trial;
    const mayNeedTests =
      fault.kind === 'build' || (fault.kind === 'test' && !this.failsAlone.get(fault.key));
    const focus = mayNeedTests ? undefined : classesOf([fault]);
    const ranked = this.rank(fault, trial);
    if (fault.kind !== 'test') await this.judge.requireSoundBase(fault);
    let needsJava: boolean | undefined;
    for (let level = 1; level <= this.ladder.length; level++) {
      const pool = ranked.filter((path) => levelOf(holds, path) < level);
      const attempt = (paths: readonly string[]): Promise<Trial> =>
        this.compiling(lowered(holds, paths, level, fault), focus);
      const isEnough = async (paths: readonly string[]): Promise<boolean> =>
        isGone(fault, (await attempt(paths)).faults);
      const isGentle = level < this.ladder.length;
      if (pool.length === 0 || (isGentle && needsJava)) continue;
      if (!(await isEnough(pool.slice(0, 1)))) {
        needsJava ??= isGentle && (await this.survivesAllCaution(fault, ranked, holds, focus));
        if (isGentle && needsJava) continue;
        if (!(await isEnough(pool))) continue;
        if (!isGentle) await this.judge.requireSoundBase(fault);
      }
      const culprits = await findCulprits(pool, isEnough, this.suspects.namedBy(fault));
      return (await attempt(culprits)).holds;
    }
    if (fault.kind !== 'test') {
      throw new CommandError(`This fails even with no file converted: ${fault.message}`);
    }
    this.flaky.add(fault.key);
    return holds;
  }

  /** One run that saves trying each gentle step. */
  private async survivesAllCaution(
    fault: Fault,
    paths: readonly string[],
    holds: Holds,
    focus: readonly string[] | undefined,
  ): Promise<boolean> {
    const { faults } = await this.trials.run(
      lowered(holds, paths, this.ladder.length - 1, fault),
      focus,
    );
    return faults.some(({ key }) => key === fault.key);
  }

  private rank(fault: Fault, { result }: Trial): string[] {
    const converted = new Set(convertedPaths(result));
    return this.suspects.ranked(fault).filter((path) => converted.has(path));
  }

  private outcome({ holds, result }: Trial): Repaired {
    const results = new Map(result.files.map((file) => [file.source, file]));
    const files = this.job.sources.map((source) => {
      const fault = holds.get(source.path)?.fault;
      return fault ? explained(source, results.get(source), fault) : results.get(source);
    });
    const heldBack = this.job.sources.flatMap(({ path }) => {
      const hold = holds.get(path);
      const step = hold && this.ladder[hold.level - 1];
      return step ? { file: path, step: step.id, reason: hold.fault.message } : [];
    });
    const blamed = new Set([...holds.values()].map(({ fault }) => fault.key));
    const byChance = [...this.failsAlone].filter(([key, again]) => !again && !blamed.has(key));
    return {
      ...result,
      files: files.filter((file) => file !== undefined),
      heldBack,
      flaky: [...new Set([...this.flaky, ...byChance.map(([key]) => key)])],
    };
  }
}

const levelOf = (holds: Holds, path: string): number => holds.get(path)?.level ?? 0;

function lowered(holds: Holds, paths: readonly string[], level: number, fault: Fault): Holds {
  const higher = paths.filter((path) => levelOf(holds, path) < level);
  return new Map([...holds, ...higher.map((path) => [path, { level, fault }] as const)]);
}

function stepped(holds: Holds, errors: ReadonlyMap<string, Fault>): Holds {
  return [...errors].reduce(
    (all, [path, fault]) => lowered(all, [path], levelOf(holds, path) + 1, fault),
    holds,
  );
}

function without(holds: Holds, path: string): Holds {
  return new Map([...holds].filter(([each]) => each !== path));
}

function convertedPaths({ files }: ConversionResult): string[] {
  return files.filter(({ status }) => status === 'converted').map(({ source }) => source.path);
}

/** The first error in each converted file, by the path of its Java. */
function errorsInKotlin({ result, faults }: Trial): Map<string, Fault> {
  const byFile = new Map(faults.toReversed().map((fault) => [fault.file, fault]));
  return new Map(
    convertedPaths(result).flatMap((path) => {
      const fault = byFile.get(kotlinPathOf(path));
      return fault ? [[path, fault] as const] : [];
    }),
  );
}

const REASONS: Readonly<Record<Fault['kind'], string>> = {
  kotlinc: 'As Kotlin it breaks code that uses it',
  javac: 'As Kotlin it breaks code that uses it',
  build: 'As Kotlin it breaks the build',
  output: 'As Kotlin it loses what the build generates',
  test: 'As Kotlin it fails a test',
};

/** A file with no result was left as Java. */
function explained(source: SourceFile, file: FileResult | undefined, fault: Fault): FileResult {
  const place = { file: source.path, line: 1, column: 1 };
  if (file?.status === 'converted') {
    const message = `Converted more cautiously, because of ${fault.message}`;
    return { ...file, notes: [...file.notes, { ...place, message }] };
  }
  const isOwn = fault.file === kotlinPathOf(source.path);
  const message = `${isOwn ? 'Its Kotlin does not compile' : REASONS[fault.kind]}: ${fault.message}`;
  const advice = isOwn ? fault.detail.trim().split('\n')[0] : undefined;
  return file ?? { status: 'failed', source, errors: [{ ...place, message, advice }] };
}
