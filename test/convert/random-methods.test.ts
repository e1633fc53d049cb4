import { expect, it } from 'vitest';
import { judge } from '../../bench/fuzz/judge.js';
import { generateNullFlow } from '../../bench/fuzz/nulls.js';
import { generateMethod } from '../../bench/fuzz/program.js';
import { convertSources } from '../../src/convert/convert.js';
import { describeWithJdk } from '../support/jvm.js';

const METHODS = 100;
const NULL_FLOWS = 30;

describeWithJdk('random Java', () => {
  it.for([
    { seed: 1, idioms: true },
    { seed: 2, idioms: false },
  ])('prints the same as Kotlin (seed $seed, idioms: $idioms)', async ({ seed, idioms }) => {
    const methods = Array.from({ length: METHODS }, (_, number) => generateMethod(seed, number));
    const faults = await judge(methods, (request) => convertSources({ ...request, idioms }));
    const reports = faults.flatMap((fault, number) =>
      fault ? [`npm run fuzz -- --seed ${seed} --from ${number} --methods 1\n${fault.detail}`] : [],
    );
    expect(reports).toEqual([]);
  });

  it('throws for a null only where the Java does', async () => {
    const flows = Array.from({ length: NULL_FLOWS }, (_, number) => generateNullFlow(1, number));
    const faults = await judge(flows, convertSources);
    const reports = faults.flatMap((fault, number) =>
      fault
        ? [`npm run fuzz -- --nulls --seed 1 --from ${number} --methods 1\n${fault.detail}`]
        : [],
    );
    expect(reports).toEqual([]);
  });
});
