// The ever more cautious ways to convert a file. Each step keeps those before it.
import type { Caution } from '../../../report/migrate.js';
import type { ConversionJob } from '../conversion-thread.js';

export interface Step {
  readonly id: Caution;
  /** False if it would change nothing in this job. */
  isUseful?(job: ConversionJob): boolean;
  apply(job: ConversionJob, paths: ReadonlySet<string>): ConversionJob;
}

const LADDER: readonly Step[] = [
  {
    id: 'no-assumptions',
    isUseful: ({ assume, unsafe }) => Boolean(assume?.length || unsafe),
    apply: (job, paths) => ({ ...job, exactPaths: [...(job.exactPaths ?? []), ...paths] }),
  },
  {
    id: 'keep-shapes',
    apply: (job, paths) => ({ ...job, facts: { ...job.facts, fullyExposed: paths } }),
  },
  {
    id: 'no-idioms',
    isUseful: ({ idioms }) => idioms !== false,
    apply: (job, paths) => ({ ...job, plainPaths: [...paths] }),
  },
  {
    id: 'java',
    apply: (job, paths) => ({
      ...job,
      sources: job.sources.filter(({ path }) => !paths.has(path)),
      context: [...(job.context ?? []), ...job.sources.filter(({ path }) => paths.has(path))],
    }),
  },
];

/** Its last step leaves a file as Java. */
export function ladderFor(job: ConversionJob): Step[] {
  return LADDER.filter((step) => step.isUseful?.(job) ?? true);
}
