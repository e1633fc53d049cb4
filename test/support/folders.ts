import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

/** A new folder that is removed after the enclosing suite. Call it outside `it`. */
export function temporaryFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'ktify-test-')));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
