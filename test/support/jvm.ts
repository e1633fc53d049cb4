import { describe, it } from 'vitest';
import { findJdk, NO_JDK } from '../../bench/jvm/jdk.js';

export { type Case, type CaseResult, runCases } from '../../bench/jvm/cases.js';
export { compile } from '../../bench/jvm/compile.js';
export { requireJdk } from '../../bench/jvm/jdk.js';
export { formatMessages } from '../../bench/jvm/messages.js';

/** A suite that needs a JDK. Without one it is skipped with a message, and fails in CI. */
export function describeWithJdk(name: string, suite: () => void) {
  if (findJdk()) return describe(name, suite);
  return describe(name, () => {
    it('needs a JDK', ({ skip }) => {
      if (process.env.CI === 'true') throw new Error(NO_JDK);
      console.warn(`Skipped "${name}". ${NO_JDK}`);
      skip(NO_JDK);
    });
  });
}
