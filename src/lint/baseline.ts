// The findings that a project has chosen to live with. Each is known by its file, its rule and the
// text of its line, so it stays known when lines move or are indented anew.
import { existsSync, writeFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { CommandError, reasonFor } from '../project/errors.js';
import { withSlashes } from '../project/files.js';
import { readMarked } from '../project/input.js';
import { plainLines, likeliestOrigin, plainLine } from '../text/lines.js';
import type { SourceFile } from '../text/source-file.js';
import { lineAt, LONG_LINE } from './fix/text-edits.js';

export const BASELINE_FILE = 'ktify-baseline.json';
const VERSION = 1;
const MAX_CODE_LENGTH = 200;

/** For each rule, the line of each finding. */
type FileEntry = Record<string, string[]>;

interface Located {
  readonly rule: { readonly id: string };
  readonly start: number;
}

export class Baseline {
  private orphans: Map<string[], FileEntry> | undefined;

  private constructor(
    readonly path: string,
    private readonly files: Map<string, FileEntry>,
  ) {}

  static empty(path: string): Baseline {
    return new Baseline(path, new Map());
  }

  static read(path: string): Baseline {
    let data: unknown;
    try {
      data = JSON.parse(readMarked(path));
    } catch (error) {
      throw new CommandError(`Cannot read the baseline ${path}: ${reasonFor(error)}.`);
    }
    const { version, files } = isRecord(data) ? data : ({} as Record<string, unknown>);
    if (typeof version === 'number' && version > VERSION) {
      throw new CommandError(`${path} has version ${version}, from a newer ktify. Upgrade ktify.`);
    }
    if (version !== VERSION || !isRecord(files) || !Object.values(files).every(isFileEntry)) {
      throw new CommandError(
        `${path} is not a ktify baseline. Delete it and run --update-baseline.`,
      );
    }
    return new Baseline(path, new Map(Object.entries(files as Record<string, FileEntry>)));
  }

  /** Each entry hides one finding, so a copy of a known line is still reported. */
  withoutKnown<T extends Located>(source: SourceFile, findings: T[]): T[] {
    const entry = findings.length > 0 ? this.entryOf(source) : undefined;
    if (!entry) return findings;
    const allowances = new Map<string, number>();
    const adjust = (key: string, by: number): number => {
      const allowance = (allowances.get(key) ?? 0) + by;
      allowances.set(key, allowance);
      return allowance;
    };
    for (const [rule, lines] of Object.entries(entry))
      for (const code of lines) adjust(`${rule} ${code}`, 1);
    return findings.filter(
      ({ rule, start }) => adjust(`${rule.id} ${codeAt(source, start)}`, -1) < 0,
    );
  }

  /** Replaces what it holds for one file. */
  record(source: SourceFile, findings: readonly Located[]): void {
    const entry: FileEntry = {};
    for (const { rule, start } of findings) (entry[rule.id] ??= []).push(codeAt(source, start));
    if (findings.length === 0) this.files.delete(this.nameOf(source));
    else this.files.set(this.nameOf(source), sorted(Object.entries(entry)));
  }

  /** Files that no longer exist are forgotten. */
  write(): void {
    const present = [...this.files].filter(([name]) => this.exists(name));
    try {
      writeFileSync(
        this.path,
        `${JSON.stringify({ version: VERSION, files: sorted(present) }, null, 2)}\n`,
      );
    } catch (error) {
      throw new CommandError(`Cannot write ${this.path}: ${reasonFor(error)}.`);
    }
  }

  /** A file with no entry may be one that was renamed: it has the lines of a file that is gone. */
  private entryOf(source: SourceFile): FileEntry | undefined {
    const own = this.files.get(this.nameOf(source));
    if (own) return own;
    this.orphans ??= new Map(
      [...this.files]
        .filter(([name]) => !this.exists(name))
        .map(([, entry]) => [Object.values(entry).flat(), entry]),
    );
    if (this.orphans.size === 0) return undefined;
    const lines = plainLines(source.text).map((line) => line.slice(0, MAX_CODE_LENGTH));
    const origin = likeliestOrigin(lines, this.orphans.keys());
    return origin && this.orphans.get(origin);
  }

  private exists(name: string): boolean {
    return existsSync(resolve(dirname(this.path), name));
  }

  private nameOf({ path }: SourceFile): string {
    return withSlashes(relative(dirname(this.path), path));
  }
}

function codeAt({ text }: SourceFile, offset: number): string {
  const { start, end } = lineAt(text, offset);
  const line = text.slice(start, Math.min(end, start + LONG_LINE));
  return plainLine(line).slice(0, MAX_CODE_LENGTH);
}

function sorted<T>(entries: [string, T][]): Record<string, T> {
  return Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)));
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isFileEntry(value: unknown): boolean {
  return isRecord(value) && Object.values(value).every(Array.isArray);
}
