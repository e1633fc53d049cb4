// The standard library and the common JDK packages, from the stubs that `npm run kotlin-index`
// generates. A name is parsed when it is first asked for.
import { existsSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { SourceFile } from '../../text/source-file.js';
import type * as K from '../ast.js';
import { parseKotlin } from '../parser/parse.js';
import { isDeclaration } from '../walk.js';
import { declareTopLevel } from './declare.js';
import type { FileScope, TopLevel, TopLevelLookup } from './model.js';
import { classType, UNKNOWN } from './types.js';

/** From the bundle in dist/, and from this file. */
const INDEX_LOCATIONS = ['../data/kotlin.index', '../../../data/kotlin.index'];

/** Stubs of the standard library name the types of these packages without importing them. */
const STUB_WILDCARDS = ['java.io', 'java.nio.file', 'kotlin.reflect', 'kotlin.coroutines'];

const DEFAULT_IMPORTS = [
  'kotlin',
  'kotlin.annotation',
  'kotlin.collections',
  'kotlin.comparisons',
  'kotlin.io',
  'kotlin.ranges',
  'kotlin.sequences',
  'kotlin.text',
  'kotlin.jvm',
  'java.lang',
];

let index: Map<string, string | TopLevel> | undefined;
const fileScopes = new Map<string, FileScope>();

export function lookUpLibrary(qualifiedName: string): TopLevel | undefined {
  index ??= readIndex();
  const stub = index.get(qualifiedName);
  if (typeof stub !== 'string') return stub;
  const entry: TopLevel = { classifiers: [], callables: [] };
  index.set(qualifiedName, entry);
  return declareStub(stub, stubScope(packageOf(qualifiedName)), entry);
}

/** Further Java classes, whose stubs may name whatever `lookUp` finds. */
export function javaLookUp(
  stubOf: (qualifiedName: string) => string | undefined,
  lookUp: TopLevelLookup,
): TopLevelLookup {
  const known = new Map<string, TopLevel | undefined>();
  return (name) => {
    if (known.has(name)) return known.get(name);
    const stub = stubOf(name);
    const entry = stub === undefined ? undefined : { classifiers: [], callables: [] };
    known.set(name, entry);
    return stub && entry
      ? declareStub(stub, newScope('java', packageOf(name), lookUp), entry)
      : undefined;
  };
}

/** Java classes that name no Kotlin of the project, so that many bindings can share them. */
export function javaLibrary(stubOf: (qualifiedName: string) => string | undefined): TopLevelLookup {
  const lookUp = javaLookUp(stubOf, (name) => lookUpLibrary(name) ?? lookUp(name));
  return lookUp;
}

const packageOf = (name: string): string => name.slice(0, Math.max(name.lastIndexOf('.'), 0));

function declareStub(stub: string, file: FileScope, entry: TopLevel): TopLevel {
  const { statements } = parseKotlin(new SourceFile(file.packageName, stub));
  for (const node of statements.filter(isDeclaration)) declareTopLevel(node, { file }, entry);
  return entry;
}

const defaultsByName = new Map<string, TopLevel>();

/** What a name stands for in every file with no import, in the order of priority. */
export function defaultImports(name: string): TopLevel {
  let found = defaultsByName.get(name);
  if (!found) {
    const entries: TopLevel[] = [];
    for (const container of DEFAULT_IMPORTS) {
      // Kotlin's own `String` hides Java's, whose stub then need not be parsed.
      if (container === 'java.lang' && entries.some(({ classifiers }) => classifiers.length > 0))
        break;
      const entry = lookUpLibrary(`${container}.${name}`);
      if (entry) entries.push(entry);
    }
    const classifiers = entries.flatMap((entry) => entry.classifiers);
    defaultsByName.set(
      name,
      (found = { classifiers, callables: entries.flatMap((entry) => entry.callables) }),
    );
  }
  return found;
}

/** A class of the standard library, such as `Int` or `reflect.KClass`. */
export function builtin(name: string, args: readonly K.Type[] = []): K.Type {
  const entry = name.includes('.') ? lookUpLibrary(`kotlin.${name}`) : defaultImports(name);
  const entity = entry?.classifiers[0];
  if (entity?.kind !== 'class') return UNKNOWN;
  return args.length > 0 ? classType(entity, args) : entity.selfType;
}

function stubScope(packageName: string): FileScope {
  let scope = fileScopes.get(packageName);
  if (!scope) {
    scope = newScope(
      packageName.startsWith('java') ? 'java' : 'kotlin',
      packageName,
      lookUpLibrary,
    );
    fileScopes.set(packageName, scope);
  }
  return scope;
}

function newScope(
  origin: 'java' | 'kotlin',
  packageName: string,
  lookUp: TopLevelLookup,
): FileScope {
  return {
    origin,
    packageName,
    imports: new Map(),
    wildcards: origin === 'java' ? [] : STUB_WILDCARDS,
    lookUp,
    classifierCache: new Map(),
    callableCache: new Map(),
  };
}

function readIndex(): Map<string, string> {
  const path = INDEX_LOCATIONS.map((location) => new URL(location, import.meta.url)).find(
    existsSync,
  );
  if (!path) throw new Error('data/kotlin.index is missing from this copy of ktify. Reinstall it.');
  const lines = gunzipSync(readFileSync(path)).toString('latin1').split('\n');
  return new Map(lines.map((line) => line.split('\t', 2) as [string, string]));
}
