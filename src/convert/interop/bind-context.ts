import type * as K from '../../kotlin/ast.js';
import { BindError, bindFiles, type BindOptions } from '../../kotlin/binder/bind.js';

/** What the binder fails on stays unresolved, which is a normal state for context. */
export function bindContext(files: readonly K.File[], options?: BindOptions): void {
  try {
    bindFiles(files, options);
  } catch (error) {
    if (!(error instanceof BindError)) throw error;
  }
}
