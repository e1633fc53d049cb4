import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type * as J from '../../src/java/ast.js';
import { attributeProgram } from '../../src/java/attribution/attribute.js';
import { chainSources, openClasspath } from '../../src/java/classfile/classpath.js';
import { jdkClasses } from '../../src/java/classfile/jdk.js';
import { parseJava } from '../../src/java/syntax/parse.js';
import { isExpr, walk } from '../../src/java/walk.js';
import { SourceFile } from '../../src/text/source-file.js';
import { ASPECTS, describe } from './describe.js';
import { askJavac } from './javac.js';
import { findFaultySlots } from './slots.js';
import type { Subject } from './subjects.js';

export interface Disagreement {
  readonly kind: J.Expr['kind'];
  readonly place: string;
  readonly text: string;
  readonly ours: string;
  readonly javac: string;
}

export interface Tally {
  readonly aspect: (typeof ASPECTS)[number];
  compared: number;
  readonly disagreements: Disagreement[];
}

export interface Comparison {
  readonly tallies: readonly Tally[];
  /** Syntax errors, internal errors and unfilled slots. */
  readonly errors: readonly string[];
  /** Expressions for which javac has no tree, such as the `1` of `-1`. */
  unmatched: number;
  readonly lines: number;
  /** Processor time, which other work on the machine hardly changes. */
  readonly attributionSeconds: number;
}

function placeOf({ source }: J.CompilationUnit, offset: number): string {
  return `${basename(source.path)}:${source.position(offset).line}`;
}

export function compareWithJavac(subject: Subject): Comparison {
  const dumps = askJavac(subject);
  const errors: string[] = [];
  const units = subject.files.flatMap((path) => {
    try {
      return [parseJava(new SourceFile(path, readFileSync(path, 'utf8').replaceAll('\r\n', '\n')))];
    } catch (error) {
      errors.push(`${path}: ${String(error)}`);
      return [];
    }
  });
  const started = process.cpuUsage();
  const program = attributeProgram(
    units,
    chainSources(jdkClasses(), openClasspath(subject.classpath)),
  );
  const attributionSeconds = process.cpuUsage(started).user / 1e6;
  for (const [unit, { offset, message }] of program.failures) {
    errors.push(`${placeOf(unit, offset)}: ${message}`);
  }
  for (const unit of units.filter((each) => !program.failures.has(each))) {
    for (const { kind, start } of findFaultySlots(unit, true)) {
      errors.push(`${placeOf(unit, start)}: a ${kind} is not fully attributed`);
    }
  }
  const comparison: Comparison = {
    tallies: ASPECTS.map((aspect) => ({ aspect, compared: 0, disagreements: [] })),
    errors,
    unmatched: 0,
    lines: units.reduce((sum, { source }) => sum + source.position(source.text.length).line, 0),
    attributionSeconds,
  };
  for (const unit of units) compareUnit(unit, dumps.get(unit.source.path) ?? '', comparison);
  return comparison;
}

function compareUnit(unit: J.CompilationUnit, dump: string, comparison: Comparison): void {
  const rows = dump.split('\n').map((line) => line.split('\t'));
  const byRange = new Map(rows.map(([range, ...columns]) => [range, columns]));
  walk(unit, (node) => {
    if (!isExpr(node) || ('referent' in node && node.referent?.kind === 'package')) return;
    const expected = byRange.get(`${node.start}:${node.end}`);
    if (!expected) return void comparison.unmatched++;
    describe(node).forEach((ours, index) => {
      const tally = comparison.tallies[index];
      const javac = expected[index] ?? '';
      if (!tally || ours === undefined || (ours === '' && javac === '')) return;
      tally.compared++;
      if (ours === javac) return;
      const text = unit.source.text.slice(node.start, node.end).replace(/\s+/g, ' ');
      const place = placeOf(unit, node.start);
      tally.disagreements.push({ kind: node.kind, place, text, ours, javac });
    });
  });
}
