// The conversion from end to end: parse, attribute, analyse, translate, improve, print.
import type * as J from '../java/ast.js';
import { attributeProgram } from '../java/attribution/attribute.js';
import type { JavaProgram } from '../java/model/program.js';
import { parseJava } from '../java/syntax/parse.js';
import type * as K from '../kotlin/ast.js';
import { collectImports } from '../kotlin/imports.js';
import { parseKotlin } from '../kotlin/parser/parse.js';
import { printFile } from '../kotlin/printer/print.js';
import { walk } from '../kotlin/walk.js';
import { applyRules, type FileOutcome } from '../rules/engine/apply.js';
import { SourceError, type Diagnostic } from '../text/diagnostic.js';
import type { SourceFile } from '../text/source-file.js';
import { expandMethodReferences } from './program/method-references.js';
import type { ConversionRequest, ConversionResult, ConvertedFile, FileResult } from './api.js';
import { updateDocReferences } from './comments/references.js';
import { warnOfDuplicates } from './duplicates.js';
import { dropImpliedOpen } from './frameworks/all-open.js';
import { importConstraintsByName } from './frameworks/unresolved.js';
import { classesFor } from './interop/classes.js';
import { findKotlinUses } from './interop/kotlin-uses.js';
import { addSyntheticProperties } from './interop/synthetic-properties.js';
import { expandAllLombok } from './lombok/expand.js';
import { removeLambdaJumps } from './older-kotlin/lambda-jumps.js';
import { removeWhenGuards } from './older-kotlin/when-guards.js';
import { translateAll, type Translation } from './rounds.js';
import { guessedLines, warnOfMissingPackages } from './guesses.js';

type Results = Map<SourceFile, FileResult>;

export function convertSources(request: ConversionRequest): ConversionResult {
  const results: Results = new Map();
  const warnings: Diagnostic[] = [];
  const { units, candidates, kotlinFiles } = parseAll(request, results, warnings);
  const resolve = (all: readonly J.CompilationUnit[]): JavaProgram =>
    attributeProgram(all, classesFor(all, [...kotlinFiles.keys()], request.classpath));
  for (const [unit, error] of expandAllLombok(units, request, resolve)) {
    if (candidates.delete(unit)) fail(results, unit.source, error, 0);
  }
  units.forEach(importConstraintsByName);
  warnings.push(...warnOfDuplicates(units, candidates));
  const program = resolve(units);
  warnings.push(...warnOfMissingPackages(program, candidates));
  for (const [unit, { offset, message }] of program.failures) {
    if (candidates.delete(unit)) fail(results, unit.source, new Error(message), offset);
  }
  units.forEach(expandMethodReferences);

  const { translations, avoidableAssertions, changedSignatures } = translateAll(
    request,
    program,
    candidates,
    findKotlinUses(program, kotlinFiles),
    ({ unit, error, offset }) => fail(results, unit.source, error, offset),
  );
  const files = [...translations.values()].map(({ file }) => file);
  const isBefore22 = /^2\.[01]\b/.test(request.kotlinVersion ?? '');
  if (isBefore22) files.forEach(removeWhenGuards);
  request.onProgress?.('improving', 0, files.length);
  const filesAt = (paths: readonly string[] = []): Set<K.File> =>
    new Set(
      [...translations].flatMap(([{ source }, { file }]) =>
        paths.includes(source.path) ? [file] : [],
      ),
    );
  const spared = { exact: filesAt(request.exactPaths), plain: filesAt(request.plainPaths) };
  const outcomes =
    request.idioms === false ? undefined : applyRules(files, { ...request, ...spared });
  if (isBefore22) files.forEach(removeLambdaJumps);
  if (kotlinFiles.size > 0) addSyntheticProperties(files);
  updateDocReferences(files);
  if (request.facts?.allOpen?.size) files.forEach(dropImpliedOpen);
  for (const [unit, translation] of translations) {
    const { source } = unit;
    try {
      const printed = print(request, source, translation, outcomes?.get(translation.file));
      results.set(source, { ...printed, guesses: guessedLines(program, unit) });
    } catch (error) {
      fail(results, source, error, 0);
    }
  }
  return {
    files: request.sources.map((source) => results.get(source) ?? { status: 'kept', source }),
    warnings,
    changedSignatures,
    avoidableAssertions,
  };
}

function parseAll(
  request: ConversionRequest,
  results: Results,
  warnings: Diagnostic[],
): {
  units: J.CompilationUnit[];
  candidates: Set<J.CompilationUnit>;
  kotlinFiles: Map<K.File, SourceFile>;
} {
  const wanted = new Set(request.sources);
  // A fixed order makes the output independent of the order in which files were named.
  const all = [...request.sources, ...(request.context ?? [])].sort(
    (a, b) => Number(a.path > b.path) - Number(a.path < b.path),
  );
  const units: J.CompilationUnit[] = [];
  const kotlinFiles = new Map<K.File, SourceFile>();
  all.forEach((source, index) => {
    request.onProgress?.('parsing', index, all.length);
    try {
      if (!wanted.has(source) && /\.kts?$/.test(source.path))
        kotlinFiles.set(parseKotlin(source), source);
      else units.push(parseJava(source));
    } catch (error) {
      if (wanted.has(source)) fail(results, source, error, 0);
      else warnings.push(describe(source, error, 0));
    }
  });
  const candidates = new Set(
    units.filter((unit) => wanted.has(unit.source) && unit.types.length > 0),
  );
  return { units, candidates, kotlinFiles };
}

function print(
  request: ConversionRequest,
  source: SourceFile,
  { file, notes, exposed }: Translation,
  outcome: FileOutcome | undefined,
): Omit<ConvertedFile, 'guesses'> {
  collectImports(file);
  let notNullAssertions = 0;
  walk(file, ({ kind }) => void (kind === 'NotNull' && notNullAssertions++));
  const suggestions = (outcome?.suggestions ?? []).map(
    ({ rule, message, reason, assumes, start }) => ({
      ...source.diagnostic(start ?? 0, message, reason),
      rule,
      assumes,
    }),
  );
  const ruleFailures = (outcome?.failures ?? []).map(({ rule, message }) =>
    source.diagnostic(0, `The rule ${rule} was skipped here after an internal error: ${message}`),
  );
  const kotlin = printFile(file, request.layouts?.get(source.path) ?? request.layout);
  return {
    status: 'converted',
    source,
    kotlin,
    notes: [...notes, ...ruleFailures],
    suggestions,
    idioms: outcome?.counts ?? new Map(),
    notNullAssertions,
    exposed,
  };
}

function fail(results: Results, source: SourceFile, error: unknown, offset: number): void {
  results.set(source, { status: 'failed', source, errors: [describe(source, error, offset)] });
}

function describe(source: SourceFile, error: unknown, offset: number): Diagnostic {
  if (error instanceof SourceError)
    return source.diagnostic(error.offset, error.message, error.advice);
  const detail =
    error instanceof Error
      ? ((process.env['KTIFY_DEBUG'] && error.stack) ?? error.message)
      : String(error);
  return source.diagnostic(
    offset,
    `Internal error: ${detail}`,
    'This is a fault in ktify; please report it with this code.',
  );
}
