import { expect, it } from 'vitest';
import { judgePrograms, MODES, validPrograms } from '../../bench/fuzz/programs/judge.js';
import { convertSources } from '../../src/convert/convert.js';
import { describeWithJdk } from '../support/jvm.js';

const PROGRAMS = 15;

describeWithJdk('random Java programs', () => {
  it.for(MODES)('print the same as Kotlin ($name)', async (mode) => {
    const seed = MODES.indexOf(mode) + 1;
    const programs = await validPrograms(seed, 0, PROGRAMS);
    expect(programs.length).toBeGreaterThan(PROGRAMS / 2);
    const reports = (await judgePrograms(programs, mode, convertSources)).flatMap(
      ({ program, fault }) =>
        fault
          ? `npm run fuzz:programs -- --seed ${seed} --from ${program.number} --programs 1\n${fault.detail}`
          : [],
    );
    expect(reports).toEqual([]);
  });
});
