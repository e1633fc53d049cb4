import { existsSync, readFileSync } from 'node:fs';
import { relative } from 'node:path';

export interface CompilerMessage {
  readonly severity: 'error' | 'warning';
  /** The compiler's name for it: `UNRESOLVED_REFERENCE`, or `javac.cant.resolve`. */
  readonly kind: string;
  readonly text: string;
  /** Absent when the message is about the whole run. */
  readonly place?: { file: string; line: number; column: number; sourceLine: string };
}

const HEADER = /^(?:(\S.*?):(\d+):(\d+): )?(error|warning|exception|info): (?:\[([\w.]+)\] )?/gm;
const CODE_FRAME = /\n.*\n\s*\^+\s*$/;

export function parseMessages(output: string): CompilerMessage[] {
  const files = new Map<string, string[]>();
  const lineOf = (file: string, line: number): string => {
    if (!files.has(file) && existsSync(file)) {
      files.set(file, readFileSync(file, 'utf8').split(/\r?\n/));
    }
    return files.get(file)?.[line - 1] ?? '';
  };
  const headers = [...output.matchAll(HEADER)];
  return headers.flatMap((header, index): CompilerMessage[] => {
    const [matched, file, line, column, level, kind] = header;
    if (level === 'info') return [];
    const body = output.slice(header.index + matched.length, headers[index + 1]?.index);
    return [
      {
        severity: level === 'warning' ? 'warning' : 'error',
        kind: kind ?? (level === 'exception' ? 'COMPILER_CRASH' : 'OTHER'),
        text: body.replace(CODE_FRAME, '').trim(),
        place: file
          ? {
              file,
              line: Number(line),
              column: Number(column),
              sourceLine: lineOf(file, Number(line)),
            }
          : undefined,
      },
    ];
  });
}

export function formatMessage({ kind, text, place }: CompilerMessage, base = '.'): string {
  const indented = text.replaceAll('\n', '\n    ');
  if (!place) return `[${kind}] ${indented}`;
  const { file, line, column, sourceLine } = place;
  const path = relative(base, file).startsWith('..') ? file : relative(base, file);
  return `${path}:${line}:${column}: [${kind}] ${indented}\n    | ${sourceLine.trim()}`;
}

export function formatMessages(messages: readonly CompilerMessage[], base?: string): string {
  return messages.map((message) => formatMessage(message, base)).join('\n');
}
