import type * as K from '../kotlin/ast.js';
import { parseKotlin } from '../kotlin/parser/parse.js';
import type { LayoutOptions } from '../kotlin/printer/print.js';
import { SourceFile } from '../text/source-file.js';
import { Outline } from './outline.js';

export interface Revision {
  readonly source: SourceFile;
  readonly file: K.File;
}

export interface DocumentOptions {
  /** False for a file that is reported on but never fixed. */
  readonly isWritable?: boolean;
  /** What is not given is taken from the text. */
  readonly layout?: (path: string) => LayoutOptions;
}

/** A Kotlin file as the fixes so far have left it. */
export class Document {
  source: SourceFile;
  readonly isWritable: boolean;
  private parsed: { file: K.File } | { error: unknown } | undefined;
  private knownOutline: Outline | undefined;
  private knownLayout: LayoutOptions | undefined;

  constructor(
    readonly original: SourceFile,
    private readonly options: DocumentOptions = {},
  ) {
    this.source = original;
    this.isWritable = options.isWritable ?? true;
  }

  /** Parsed on first use. Throws `parseError`, if there is one. */
  get file(): K.File {
    const parsed = this.tryParse();
    if ('error' in parsed) throw parsed.error;
    return parsed.file;
  }

  get parseError(): unknown {
    const parsed = this.tryParse();
    return 'error' in parsed ? parsed.error : undefined;
  }

  get outline(): Outline {
    return (this.knownOutline ??= new Outline(this.source.text));
  }

  get layout(): LayoutOptions {
    if (!this.knownLayout) {
      const { path, text } = this.original;
      const { indent, lineWidth } = this.options.layout?.(path) ?? {};
      const step = commonestIndentStep(text);
      const useTabs = step?.startsWith('\t');
      this.knownLayout = {
        indent: indent ?? (useTabs ? undefined : step?.length),
        lineWidth,
        useTabs,
      };
    }
    return this.knownLayout;
  }

  parse(text: string): Revision {
    const source = new SourceFile(this.source.path, text);
    return { source, file: parseKotlin(source) };
  }

  accept({ source, file }: Revision): void {
    this.source = source;
    this.parsed = { file };
    this.knownOutline = undefined;
  }

  private tryParse(): NonNullable<Document['parsed']> {
    try {
      return (this.parsed ??= { file: parseKotlin(this.source) });
    } catch (error) {
      return (this.parsed = { error });
    }
  }
}

/** The white space that a line after an opening brace most often adds. */
function commonestIndentStep(text: string): string | undefined {
  const counts = new Map<string, number>();
  const lines = text.split('\n');
  lines.forEach((line, index) => {
    if (!line.endsWith('{')) return;
    const step = /^[ \t]*(?=\S)/.exec(lines[index + 1] ?? '')?.[0].slice(line.search(/\S/));
    if (step) counts.set(step, (counts.get(step) ?? 0) + 1);
  });
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}
