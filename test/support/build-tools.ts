import { spawnSync } from 'node:child_process';
import { describe } from 'vitest';
import { describeWithJdk } from './jvm.js';

/** A suite that needs a build tool and its downloads. Without the tool it is skipped, and fails in CI. */
export function describeWithTool(tool: string, suite: () => void) {
  const isInstalled = spawnSync('sh', ['-c', `command -v ${tool}`]).status === 0;
  if (isInstalled || process.env.CI === 'true') describeWithJdk(`with ${tool}`, suite);
  else describe.skip(`with ${tool}, which is not installed`, suite);
}
