import { describe, expect, it } from 'vitest';
import type { ConversionJob } from '../../../src/commands/convert/conversion-thread.js';
import { findCulprits } from '../../../src/commands/convert/repair/bisect.js';
import { compilerFault, type Fault } from '../../../src/commands/convert/repair/fault.js';
import { convertAndRepair } from '../../../src/commands/convert/repair/repair.js';
import { SourceFile } from '../../../src/text/source-file.js';

type Form = 'assuming' | 'usual' | 'shapes' | 'plain' | 'java';
type Verdict = (
  formOf: (name: string) => Form,
  run: { isWhole: boolean; number: number },
) => Fault[];

const NAMES = [...'ABCDEFGHIJKLMNOP'].map((letter) => `${letter}x`);
const sources = NAMES.map((name) => new SourceFile(`${name}.java`, `package p; class ${name} {}`));

/** The "Kotlin" of a file only says how it was converted. */
function formIn(job: ConversionJob, path: string): Form {
  if (job.plainPaths?.includes(path)) return 'plain';
  if (job.facts?.fullyExposed?.has(path)) return 'shapes';
  return job.unsafe && !job.exactPaths?.includes(path) ? 'assuming' : 'usual';
}

async function repair(verdict: Verdict, options: Partial<ConversionJob> = {}) {
  let runs = 0;
  const rest = { notes: [], suggestions: [], exposed: [], idioms: new Map(), notNullAssertions: 0 };
  const result = await convertAndRepair(
    { sources, classpath: [], ...options },
    {
      convert: async (job) => ({
        files: job.sources.map((source) => ({
          status: 'converted',
          source,
          kotlin: formIn(job, source.path),
          ...rest,
        })),
        warnings: [],
        changedSignatures: 0,
      }),
      async judge({ files }, testClasses) {
        const formOf = (name: string) => {
          const file = files.find(({ source }) => source.path === `${name}.java`);
          return file?.status === 'converted' ? (file.kotlin as Form) : 'java';
        };
        const faults = verdict(formOf, { isWhole: !testClasses, number: ++runs });
        return faults.filter(
          ({ testClass }) => !testClass || (testClasses?.includes(testClass) ?? true),
        );
      },
      requireSoundBase: async () => {},
    },
  );
  const steps = Object.fromEntries(
    result.heldBack.map(({ file, step }) => [file.replace('.java', ''), step]),
  );
  return { ...result, steps, runs };
}

const failing = (testClass: string, detail = ''): Fault => ({
  kind: 'test',
  key: testClass,
  message: `${testClass} fails`,
  detail,
  testClass,
});
const error = (file: string, message = 'type mismatch') =>
  compilerFault({ file, line: 3, message, detail: '' });
const when = (condition: boolean, fault: Fault) => (condition ? [fault] : []);

describe('the ladder', () => {
  it('builds once when nothing is wrong', async () => {
    expect(await repair(() => [])).toMatchObject({ heldBack: [], runs: 1 });
  });

  it('takes each file that does not compile as far as it must go, all at once', async () => {
    const { steps, runs, files } = await repair((form) => [
      ...when(form('Ax') === 'usual', error('Ax.kt')),
      ...when(/usual|shapes/.test(form('Bx')), error('Bx.kt')),
      ...when(form('Cx') !== 'java', error('Cx.kt')),
    ]);
    expect(steps).toEqual({ Ax: 'keep-shapes', Bx: 'no-idioms', Cx: 'java' });
    expect(runs).toBe(4);
    expect(files.map(({ source }) => source)).toEqual(sources);
    expect(files[2]).toMatchObject({
      errors: [{ message: 'Its Kotlin does not compile: Cx.kt:3: type mismatch' }],
    });
  });

  it('drops the assumptions first', async () => {
    const { steps } = await repair((form) => when(form('Dx') === 'assuming', failing('p.DxTest')), {
      unsafe: true,
    });
    expect(steps).toEqual({ Dx: 'no-assumptions' });
  });

  it('blames the file that caused an error in another', async () => {
    const { steps } = await repair((form) =>
      when(
        form('Kx') === 'usual' && form('Ax') !== 'java',
        error('Ax.kt', "cannot inherit from 'Kx'"),
      ),
    );
    expect(steps).toEqual({ Kx: 'keep-shapes' });
  });

  it('gives a file back that fails as Java too', async () => {
    const { steps } = await repair((form) =>
      when(form('Kx') === 'usual', error(form('Ax') === 'java' ? 'Ax.java' : 'Ax.kt')),
    );
    expect(steps).toEqual({ Kx: 'keep-shapes' });
  });

  it('mends many errors of the Java that stays in one go', async () => {
    const broken = NAMES.slice(3, 9);
    const { steps, runs } = await repair((form) =>
      broken.flatMap((name) =>
        when(form(name) === 'usual', error(`${name}Test.java`, `no field in ${name}`)),
      ),
    );
    expect(Object.keys(steps)).toEqual(broken);
    expect(runs).toBe(3);
  });

  it('follows a stack trace', async () => {
    const trace =
      'java.lang.NullPointerException\n\tat p.Mx$Companion.of(Mx.kt:7)\n\tat p.Ax.run(Ax.kt:2)';
    const { steps, runs } = await repair((form) =>
      when(form('Mx') === 'usual', failing('p.T', trace)),
    );
    expect(steps).toEqual({ Mx: 'keep-shapes' });
    expect(runs).toBe(4);
  });

  it('bisects when nothing points to the files', async () => {
    const { steps } = await repair((form) =>
      when(form('Fx') !== 'java' || form('Nx') !== 'java', failing('p.T')),
    );
    expect(steps).toEqual({ Fx: 'java', Nx: 'java' });
  });

  it('runs the whole suite for a test that fails only there', async () => {
    const { steps, flaky } = await repair((form, { isWhole }) =>
      when(isWhole && form('Gx') === 'usual', failing('p.T')),
    );
    expect(steps).toEqual({ Gx: 'keep-shapes' });
    expect(flaky).toEqual([]);
  });

  it('holds no file back for a test that fails by chance, or on the Java too', async () => {
    const once = await repair((_, { number }) => when(number === 1, failing('p.T')));
    expect(once).toMatchObject({ heldBack: [], flaky: ['p.T'] });
    expect(await repair(() => [failing('p.T')])).toMatchObject({ heldBack: [], flaky: ['p.T'] });
  });

  it('stops at a fault that no file causes', async () => {
    await expect(repair(() => [error('Other.java')])).rejects.toThrow(
      /even with no file converted/,
    );
  });
});

it('finds exactly the culprits, for every set of them', async () => {
  const pool = [0, 1, 2, 3, 4, 5, 6];
  for (let mask = 1; mask < 1 << pool.length; mask++) {
    const guilty = pool.filter((each) => mask & (1 << each));
    const found = await findCulprits(pool, async (some) =>
      guilty.every((each) => some.includes(each)),
    );
    expect(found.toSorted()).toEqual(guilty);
  }
});
