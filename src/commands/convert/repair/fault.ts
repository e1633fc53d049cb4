// What a judge finds wrong with a converted program.

/** In the order in which a build meets them: one of an earlier kind hides those of the later. */
const KINDS = ['kotlinc', 'javac', 'build', 'output', 'test'] as const;

export interface Fault {
  readonly kind: (typeof KINDS)[number];
  /** The same for the same fault in another run. */
  readonly key: string;
  /** One line, with the place or the test. */
  readonly message: string;
  /** What follows it in the log: the source line, or the stack trace. */
  readonly detail: string;
  /** The source that a compiler names. For a converted file it is the path of the Kotlin. */
  readonly file?: string;
  readonly line?: number;
  /** The qualified name of a test's class. */
  readonly testClass?: string;
}

export interface CompilerMessage {
  readonly file: string;
  readonly line: number;
  readonly message: string;
  readonly detail: string;
}

export function compilerFault({ file, line, message, detail }: CompilerMessage): Fault {
  const kind = file.endsWith('.kt') ? 'kotlinc' : 'javac';
  return {
    kind,
    key: `${file}: ${message}`,
    message: `${file}:${line}: ${message}`,
    detail,
    file,
    line,
  };
}

/** Whether a run with these faults shows that `fault` is mended. */
export function isGone(fault: Fault, faults: readonly Fault[]): boolean {
  const isSamePlace = ({ file, line }: Fault): boolean =>
    file !== undefined && file === fault.file && line === fault.line;
  const hidesIt = ({ kind }: Fault): boolean =>
    kind !== 'output' && KINDS.indexOf(kind) < KINDS.indexOf(fault.kind);
  return !faults.some((each) => each.key === fault.key || isSamePlace(each) || hidesIt(each));
}
