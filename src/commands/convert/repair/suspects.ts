// Which converted files a fault points to. This only orders the search; a build has the last word.
import { basename } from 'node:path';
import { kotlinPathOf } from '../../../project/files.js';
import type { SourceFile } from '../../../text/source-file.js';
import type { Fault } from './fault.js';

const WORD = /[\p{L}_][\p{L}\p{N}_]*/gu;
const CLASS_NAME = /\b(?:class|interface|enum|record)\s+(\p{Lu}[\p{L}\p{N}_]*)/gu;
const FRAME = /^\s*at (?:\S+\/)?([\w.]+\.)?[\w$]+\.[^.(]+\(([^.():]+)\.kt:\d+\)/gm;

const stemOf = (path: string): string => basename(path).replace(/\.\w+$/, '');
const wordsOf = (text: string): string[] => text.match(WORD) ?? [];

export class Suspects {
  private readonly byClass = new Map<string, SourceFile[]>();

  /** `program` has the files that stay as well. */
  constructor(
    private readonly sources: readonly SourceFile[],
    private readonly program: readonly SourceFile[],
  ) {
    for (const source of sources) {
      const names = [...source.text.matchAll(CLASS_NAME)].map(([, name = '']) => name);
      for (const name of new Set(names)) {
        this.byClass.set(name, [...(this.byClass.get(name) ?? []), source]);
      }
    }
  }

  /** The paths of those in the stack trace, innermost cause first, and of those that the text names. */
  namedBy({ message, detail }: Fault): string[] {
    const causes = detail.split(/^Caused by: /m).toReversed();
    const named = causes.flatMap((cause) => [
      ...[...cause.matchAll(FRAME)].flatMap(([, prefix = '', stem = '']) =>
        this.inFrame(prefix, stem),
      ),
      ...this.namedIn(cause.replace(/^\s*at .*/gm, '')),
    ]);
    return pathsOf([...named, ...this.namedIn(message)]);
  }

  /** The paths of all the sources, the likeliest first. */
  ranked(fault: Fault): string[] {
    const testName = fault.testClass?.replace(/^.*\.|\$.*/g, '');
    const scene = this.program.find(({ path }) =>
      fault.file
        ? path === fault.file || kotlinPathOf(path) === fault.file
        : stemOf(path) === testName,
    );
    const tested = this.namedIn(testName?.replace(/^Test|(Tests?|IT|Spec)$/, '') ?? '');
    const used = this.namedIn(scene?.text ?? '');
    const member = /'(\w+)'|(\w+)\(/
      .exec(`${fault.message}\n${fault.detail}`)
      ?.slice(1)
      .find(Boolean);
    const withMember = used.filter(({ text }) => member && wordsOf(text).includes(member));
    const usedByThose = used.flatMap(({ text }) => this.namedIn(text));
    const others = pathsOf([...tested, ...withMember, ...used, ...usedByThose, ...this.sources]);
    return [...new Set([...this.namedBy(fault), ...others])];
  }

  private inFrame(packagePrefix: string, stem: string): SourceFile[] {
    const packageOf = (text: string): string => /^\s*package\s+([\w.]+)/m.exec(text)?.[1] ?? '';
    return this.sources.filter(
      ({ path, text }) => stemOf(path) === stem && packageOf(text) === packagePrefix.slice(0, -1),
    );
  }

  /** Generated classes count for their origin: `OrderMapperImpl`, `Order_`, `QOrder`. */
  private namedIn(text: string): SourceFile[] {
    const origins = (word: string): string[] => [
      word,
      word.replace(/^(Q|Dagger|Immutable|AutoValue_)|(Impl|Kt|_\w*)$/g, ''),
    ];
    return [...new Set(wordsOf(text).flatMap(origins))].flatMap(
      (word) => this.byClass.get(word) ?? [],
    );
  }
}

const pathsOf = (sources: readonly SourceFile[]): string[] => [
  ...new Set(sources.map(({ path }) => path)),
];
