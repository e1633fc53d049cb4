// Converts with some files held back, and asks the judge. A program is judged only once.
import { createHash } from 'node:crypto';
import type { ConversionResult } from '../../../convert/api.js';
import type { ConversionJob } from '../conversion-thread.js';
import type { Fault } from './fault.js';
import type { Step } from './ladder.js';

export interface Judge {
  convert(job: ConversionJob): Promise<ConversionResult>;
  /** With `testClasses`, it need run no other tests. */
  judge(result: ConversionResult, testClasses?: readonly string[]): Promise<Fault[]>;
  /** Throws if the fault is there with no file converted, so that no step can mend it. */
  requireSoundBase(fault: Fault): Promise<void>;
  /** Hears what the next runs are for. */
  onRepair?(fault: Fault): void;
}

export interface Hold {
  /** How many steps of the ladder the file has taken. */
  readonly level: number;
  readonly fault: Fault;
}

/** By the path of the Java. */
export type Holds = ReadonlyMap<string, Hold>;

export interface Trial {
  readonly holds: Holds;
  /** Without the files that are held as Java. */
  readonly result: ConversionResult;
  readonly faults: readonly Fault[];
}

export class Trials {
  private readonly verdicts = new Map<string, readonly Fault[]>();
  private latest?: { readonly levels: string; readonly result: ConversionResult };

  constructor(
    private readonly job: ConversionJob,
    private readonly ladder: readonly Step[],
    private readonly judge: Judge,
  ) {}

  async run(holds: Holds, testClasses?: readonly string[]): Promise<Trial> {
    const result = await this.convert(holds);
    const hash = createHash('sha1');
    for (const file of result.files) {
      if (file.status === 'converted') hash.update(`${file.source.path}\0${file.kotlin}\0`);
    }
    const key = `${hash.digest('hex')} ${testClasses?.join() ?? '*'}`;
    const faults = this.verdicts.get(key) ?? (await this.judge.judge(result, testClasses));
    this.verdicts.set(key, faults);
    return { holds, result, faults };
  }

  /** For when a test may have failed by chance. */
  forget(): void {
    this.verdicts.clear();
  }

  private async convert(holds: Holds): Promise<ConversionResult> {
    const levels = [...holds]
      .map(([path, { level }]) => `${level} ${path}`)
      .sort()
      .join('\n');
    if (this.latest?.levels === levels) return this.latest.result;
    const job = this.ladder.reduce((cautious, step, index) => {
      const paths = [...holds].filter(([, { level }]) => level > index).map(([path]) => path);
      return paths.length > 0 ? step.apply(cautious, new Set(paths)) : cautious;
    }, this.job);
    this.latest = { levels, result: await this.judge.convert(job) };
    return this.latest.result;
  }
}
