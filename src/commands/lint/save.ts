import {
  accessSync,
  chmodSync,
  constants,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { CommandError, reasonFor } from '../../project/errors.js';
import { hasContent } from './targets.js';

export interface Rewrite {
  readonly path: string;
  readonly before: Buffer;
  readonly after: Buffer;
}

/**
 * One fix may span files, so all are written under temporary names before any takes its place.
 * A full disk or an interrupt leaves each file whole.
 */
export function saveRewrites(rewrites: readonly Rewrite[]): void {
  const drafts = new Map<string, string>();
  let current = '';
  try {
    for (const { path, before, after } of rewrites) {
      current = path;
      const target = realpathSync(path);
      accessSync(target, constants.W_OK);
      if (!hasContent(target, before)) throw new Error('it changed while ktify ran');
      const draft = join(dirname(target), `.${basename(target)}.${process.pid}.ktify-new`);
      drafts.set(draft, target);
      writeFileSync(draft, after, { flag: 'wx' });
      chmodSync(draft, statSync(target).mode & 0o777);
    }
  } catch (error) {
    for (const draft of drafts.keys()) rmSync(draft, { force: true });
    throw new CommandError(`Cannot fix ${current}: ${reasonFor(error)}. No file was changed.`);
  }
  for (const [draft, target] of drafts) renameSync(draft, target);
}
