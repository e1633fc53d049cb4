/** An undo log, so that constraints can be tried without copying any bound set. */
export class Trail {
  private readonly undoLog: (() => void)[] = [];
  private depth = 0;

  record(undo: () => void): void {
    if (this.depth > 0) this.undoLog.push(undo);
  }

  /** Runs the action and undoes all that it recorded. */
  probe<T>(action: () => T): T {
    return this.run(action, () => false);
  }

  /** Keeps what the action recorded only if it succeeds. */
  attempt(action: () => boolean): boolean {
    return this.run(action, (succeeded) => succeeded);
  }

  private run<T>(action: () => T, keeps: (result: T) => boolean): T {
    const mark = this.undoLog.length;
    let isKept = false;
    this.depth++;
    try {
      const result = action();
      isKept = keeps(result);
      return result;
    } finally {
      this.depth--;
      while (!isKept && this.undoLog.length > mark) this.undoLog.pop()?.();
      if (this.depth === 0) this.undoLog.length = 0;
    }
  }
}
