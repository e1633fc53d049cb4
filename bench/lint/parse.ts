// Parses real Kotlin, binds it, and checks that printing and parsing again gives the same tree.
import { relative } from 'node:path';
import type * as K from '../../src/kotlin/ast.js';
import { bindFiles } from '../../src/kotlin/binder/bind.js';
import { tokenize } from '../../src/kotlin/parser/lexer.js';
import { parseKotlin } from '../../src/kotlin/parser/parse.js';
import { printFile } from '../../src/kotlin/printer/print.js';
import { walk } from '../../src/kotlin/walk.js';
import { readInput } from '../../src/project/input.js';
import { SourceError } from '../../src/text/diagnostic.js';
import { SourceFile } from '../../src/text/source-file.js';
import { listFiles } from '../jvm/files.js';
import { type KotlinLibrary, sourcesOf } from './libraries.js';
import { commentsOf, shapeOf } from './shape.js';

export async function measureParsing(libraries: readonly KotlinLibrary[]): Promise<boolean> {
  const total = { files: 0, lines: 0, parsed: 0, roundTrips: 0 };
  for (const library of libraries) {
    const paths = listFiles(await sourcesOf(library), /\.kts?$/);
    const files: K.File[] = [];
    for (const path of paths) {
      const { source } = readInput(relative('.', path));
      total.lines += source.position(source.text.length).line;
      const file = tryParse(source);
      if (file) files.push(file);
      if (file && survivesPrinting(file, source)) total.roundTrips++;
    }
    total.files += paths.length;
    total.parsed += files.length;
    bindFiles(files);
    console.log(
      `${library.name}: ${files.length} of ${paths.length} files parse; ${resolvedShare(files)}% of names resolve`,
    );
  }
  console.log(
    `In all: ${total.parsed} of ${total.files} files (${total.lines} lines) parse, and ${total.roundTrips} survive printing.`,
  );
  return total.roundTrips === total.files;
}

function complain(source: SourceFile, offset: number, message: string): void {
  const { file, line, column, sourceLine } = source.diagnostic(offset, message);
  console.log(`  ${file}:${line}:${column}: ${message}\n    ${sourceLine?.trim()}`);
}

function tryParse(source: SourceFile): K.File | undefined {
  try {
    return parseKotlin(source);
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    complain(source, error.offset, error.message);
    return undefined;
  }
}

function survivesPrinting(file: K.File, source: SourceFile): boolean {
  const again = tryParse(new SourceFile(`printed:${source.path}`, printFile(file)));
  if (!again) return false;
  const after = shapeOf(again);
  const changed = shapeOf(file).find(({ text }, index) => text !== after[index]?.text);
  if (changed) complain(source, changed.start, `Printing changes this: ${changed.text}`);
  const counts = [tokenize(source.text).comments, commentsOf(file), commentsOf(again)].map(
    ({ length }) => length,
  );
  const keepsComments = new Set(counts).size === 1;
  if (!keepsComments)
    complain(source, 0, `Comments in the text, the tree and the print: ${counts.join(', ')}`);
  return !changed && keepsComments;
}

function resolvedShare(files: readonly K.File[]): number {
  let [names, resolved] = [0, 0];
  for (const file of files) {
    walk(file, (node) => {
      if (node.kind !== 'Name' && node.kind !== 'MemberAccess') return;
      names++;
      if (node.symbol) resolved++;
    });
  }
  return Math.round((100 * resolved) / names);
}
