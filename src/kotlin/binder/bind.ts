import type * as K from '../ast.js';
import { isDeclaration } from '../walk.js';
import { bindClassifier } from './bind-classes.js';
import { bindAnnotations, bindCallable } from './bind-declarations.js';
import { bindStatements } from './bind-statements.js';
import { Context } from './context.js';
import { declareTopLevel } from './declare.js';
import { javaLookUp, lookUpLibrary } from './library.js';
import {
  append,
  childScope,
  type FileScope,
  type Scope,
  type TopLevel,
  type TopLevelLookup,
} from './model.js';
import { OutsideMarker } from './outside.js';
import { UNKNOWN } from './types.js';

export interface BindOptions {
  /**
   * These files hold every use of what they declare. Otherwise, whatever is not private may be
   * used by code that is not among them.
   */
  readonly isWholeProgram?: boolean;
  /** The stub of a Java class that the library lacks, in the form of the library's own. */
  readonly javaStubOf?: (qualifiedName: string) => string | undefined;
}

/** A fault of the binder's own. The facts of all files are then incomplete. */
export class BindError extends Error {
  constructor(
    readonly file: K.File,
    cause: unknown,
  ) {
    super(cause instanceof Error ? cause.message : String(cause), { cause });
  }
}

/**
 * Fills the `symbol` and `type` slots of parsed files, and leaves empty whatever is not certain.
 * Files may be bound again, as when one of them has been parsed anew.
 */
export function bindFiles(files: readonly K.File[], options: BindOptions = {}): void {
  const project = new Map<string, TopLevel>();
  const lookUpJava = options.javaStubOf && javaLookUp(options.javaStubOf, (name) => lookUp(name));
  const lookUp: TopLevelLookup = (name) =>
    project.get(name) ?? lookUpLibrary(name) ?? lookUpJava?.(name);
  const roots = files.map((file) => file.package?.name.split('.')[0] ?? '');
  const context = new Context(new Set(['java', 'kotlin', ...roots]));
  const units = new Map<K.File, { scope: Scope; declared: TopLevel }>();
  for (const file of files) {
    const scope = { file: scopeOf(file, lookUp) };
    units.set(file, { scope, declared: declareFile(file, scope, project) });
  }
  for (const [file, { scope, declared }] of units) {
    try {
      bindFile(file, scope, declared, context);
    } catch (cause) {
      throw new BindError(file, cause);
    }
  }

  const marker = new OutsideMarker(context, options.isWholeProgram ?? false);
  for (const entity of context.classes) marker.markClass(entity);
  for (const { declared } of units.values()) {
    for (const callable of declared.callables) marker.markCallable(callable);
  }
}

/** Enters a file's declarations in the project, and returns them. */
function declareFile(file: K.File, scope: Scope, project: Map<string, TopLevel>): TopLevel {
  const declared: TopLevel = { classifiers: [], callables: [] };
  if (isScript(file)) return declared;
  for (const node of file.statements.filter(isDeclaration)) {
    const name = file.package ? `${file.package.name}.${node.name}` : node.name;
    const entry = project.get(name) ?? { classifiers: [], callables: [] };
    project.set(name, entry);
    const entity = declareTopLevel(node, scope, entry);
    if (entity.kind === 'class' || entity.kind === 'alias') declared.classifiers.push(entity);
    else declared.callables.push(entity);
  }
  return declared;
}

function bindFile(file: K.File, scope: Scope, declared: TopLevel, context: Context): void {
  bindAnnotations(file.annotations, scope, context);
  // Uses under an alias are spelled differently, so no rule may rename what it stands for.
  for (const { path, alias } of file.imports) {
    if (alias !== undefined) context.noteUnresolved(simpleName(path), scope.file);
  }
  if (isScript(file)) {
    // A script's host, such as Gradle, gives it receivers of its own.
    bindStatements(file.statements, childScope(scope, { receiver: { type: UNKNOWN } }), context);
  }
  for (const callable of declared.callables)
    context.isolated(() => bindCallable(callable, context));
  for (const entity of declared.classifiers) bindClassifier(entity, context);
}

function isScript(file: K.File): boolean {
  return file.path.endsWith('.kts');
}

function simpleName(path: string): string {
  return path.slice(path.lastIndexOf('.') + 1);
}

function scopeOf(file: K.File, lookUp: TopLevelLookup): FileScope {
  const imports = new Map<string, string[]>();
  const wildcards: string[] = [];
  for (const { path, alias } of file.imports) {
    if (path.endsWith('.*')) wildcards.push(path.slice(0, -2));
    else append(imports, alias ?? simpleName(path), path);
  }
  const packageName = file.package?.name ?? '';
  return {
    origin: 'project',
    packageName,
    imports,
    wildcards,
    lookUp,
    classifierCache: new Map(),
    callableCache: new Map(),
  };
}
