import type * as K from '../ast.js';
import { bindAnnotations, bindCallable, bindClassifier } from './bind-declarations.js';
import { bindStatements } from './bind-statements.js';
import { Context } from './context.js';
import { declareTopLevel } from './declare.js';
import { lookUpLibrary } from './library.js';
import {
  append,
  childScope,
  type FileScope,
  type Scope,
  type TopLevel,
  type TopLevelLookup,
} from './model.js';
import { OutsideMarker } from './outside.js';
import { isDeclaration } from '../walk.js';
import { UNKNOWN } from './types.js';

export interface BindOptions {
  /**
   * These files hold every use of what they declare. Otherwise, whatever is not private may be
   * used by code that is not among them.
   */
  readonly isWholeProgram?: boolean;
}

/**
 * Fills the `symbol` and `type` slots of parsed files, and leaves empty whatever is not certain.
 * Files may be bound again, as when one of them has been parsed anew.
 */
export function bindFiles(files: readonly K.File[], options: BindOptions = {}): void {
  const project = new Map<string, TopLevel>();
  const lookUp: TopLevelLookup = (name) => project.get(name) ?? lookUpLibrary(name);
  const roots = files.map((file) => file.package?.name.split('.')[0] ?? '');
  const context = new Context(new Set(['java', 'kotlin', ...roots]));
  const scopes = new Map(
    files.map((file): [K.File, Scope] => [file, { file: scopeOf(file, lookUp) }]),
  );

  for (const [file, scope] of scopes) {
    if (isScript(file)) continue;
    for (const node of file.statements.filter(isDeclaration)) {
      const name = file.package ? `${file.package.name}.${node.name}` : node.name;
      const entry = project.get(name) ?? { classifiers: [], callables: [] };
      project.set(name, entry);
      declareTopLevel(node, scope, entry);
    }
  }

  for (const [file, scope] of scopes) {
    bindAnnotations(file.annotations, scope, context);
    // No rule rewrites an import, so what it names must keep its name and its place.
    for (const { path, alias } of file.imports) {
      if (alias !== undefined) context.noteUnresolved(simpleName(path), scope.file);
    }
    // A script's host, such as Gradle, gives it receivers of its own.
    if (isScript(file))
      bindStatements(file.statements, childScope(scope, { receiver: { type: UNKNOWN } }), context);
  }
  const callables = [...project.values()].flatMap((entry) => entry.callables);
  for (const callable of callables) context.isolated(() => bindCallable(callable, context));
  for (const { classifiers } of project.values()) {
    for (const entity of classifiers) bindClassifier(entity, context);
  }

  const marker = new OutsideMarker(context, options.isWholeProgram ?? false);
  for (const entity of context.classes) marker.markClass(entity);
  for (const callable of callables) marker.markCallable(callable);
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
